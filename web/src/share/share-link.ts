import { type Link, LinkError } from 'rexxlens';
import { fragmentOnScreen } from '../state/address';
import { pageUrl, showsWorksheet } from '../state/route';

export type Shared = { url: string; isCopied: boolean } | { refusal: string };

export async function worksheetUrl(view?: Pick<Link, 'embed' | 'edit'>): Promise<string> {
  return pageUrl(await fragmentOnScreen(view));
}

/** Whether the browser allowed it. Over plain HTTP there is no clipboard at all. */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

/** Runs in the click itself: by the time the dialog has loaded, a browser may refuse to copy. */
export async function copyLinkToScreen(): Promise<Shared> {
  try {
    const url = showsWorksheet.peek() ? await worksheetUrl() : pageUrl(location.hash);
    return { url, isCopied: await copyText(url) };
  } catch (error) {
    if (error instanceof LinkError) return { refusal: error.message };
    throw error;
  }
}
