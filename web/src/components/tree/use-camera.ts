import type { RefObject } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import {
  type Camera,
  fitted,
  opening,
  type Point,
  panned,
  revealing,
  type Size,
  zoomed,
} from './camera';
import type { TreeLayout } from './layout';

export interface CameraControls {
  camera: Camera;
  frame: Size;
  showsAll: boolean;
  pan: (by: Point) => void;
  zoom: (factor: number, pivot?: Point) => void;
  showAll: () => void;
}

/** Follows the node `subject`. The reader's own view lasts until the tree changes its shape. */
export function useCamera(frame: Size, layout: TreeLayout, subject: number): CameraControls {
  const shape = [layout.nodes.length, layout.width, layout.height].join();
  const [chosen, setChosen] = useState<{ shape: string; camera: Camera } | null>(null);
  const node = layout.nodes[subject];
  const whole = fitted(layout, frame);
  const cameraOf = (state: typeof chosen) =>
    state?.shape === shape ? state.camera : opening(layout, frame, node);
  const move = (change: (camera: Camera) => Camera) =>
    setChosen((state) => ({ shape, camera: change(cameraOf(state)) }));

  useLayoutEffect(() => {
    if (node && chosen?.shape === shape) move((camera) => revealing(camera, frame, node));
  }, [subject]);

  const camera = cameraOf(chosen);
  return {
    camera,
    frame,
    showsAll: camera.scale <= whole.scale,
    pan: (by) => move((from) => panned(from, by, layout)),
    zoom: (factor, pivot = { x: 0, y: 0 }) => move((from) => zoomed(from, factor, pivot, whole)),
    showAll: () => move(() => whole),
  };
}

/** The tree comes and goes as an expression is typed. A right guess saves drawing it twice. */
let lastSize: Size = { width: 600, height: 320 };

export function useSize(element: RefObject<Element | null>): Size {
  const [size, setSize] = useState(lastSize);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => {
      const { width = 0, height = 0 } = entry?.contentRect ?? {};
      if (width === 0 || height === 0) return;
      if (width !== lastSize.width || height !== lastSize.height) lastSize = { width, height };
      setSize(lastSize);
    });
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, [element]);
  return size;
}
