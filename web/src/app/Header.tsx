import { useState } from 'preact/hooks';
import { OpenButton } from '../playground/files/OpenButton';
import { copyLinkToScreen, type Shared } from '../share/share-link';
import { openWorksheet } from '../state/navigation';
import { screen, viewHref } from '../state/route';
import { earlierDraft } from '../state/sheets';
import { onDemand } from './on-demand';
import { SkipLinks } from './SkipLinks';
import { ThemeButton } from './ThemeButton';
import { VIEWS } from './views';

const ShareDialog = onDemand(async () => (await import('../share/ShareDialog')).ShareDialog);
const DraftsDialog = onDemand(async () => (await import('./DraftsDialog')).DraftsDialog);

function Navigation() {
  const current = screen.value.kind === 'view' ? screen.value.route.view : undefined;
  return (
    <nav class="app-navigation" aria-label="Views">
      {VIEWS.map(({ name, title }) => (
        <a key={name} href={viewHref(name)} aria-current={name === current ? 'page' : undefined}>
          {title}
        </a>
      ))}
    </nav>
  );
}

function EarlierDraft() {
  const draft = earlierDraft.value;
  const isOnPlayground = screen.value.kind === 'view' && screen.value.route.view === 'playground';
  if (!draft || !isOnPlayground) return null;
  return (
    <p class="earlier-draft">
      Your draft is kept.
      <button type="button" onClick={() => openWorksheet(draft.source, draft.settings, draft)}>
        Return to it
      </button>
    </p>
  );
}

export function Header() {
  const [showsDrafts, setShowsDrafts] = useState(false);
  const [shared, setShared] = useState<Shared>();
  return (
    <>
      <header class="app-header no-print">
        <SkipLinks />
        <span class="brand">
          Rexx<span>Lens</span>
        </span>
        <Navigation />
        <EarlierDraft />
        <div class="app-actions">
          <OpenButton />
          <button
            type="button"
            class="button quiet"
            aria-haspopup="dialog"
            onClick={() => setShowsDrafts(true)}
          >
            Drafts
          </button>
          <button
            type="button"
            class="button primary"
            aria-haspopup="dialog"
            disabled={screen.value.kind !== 'view'}
            onClick={async () => setShared(await copyLinkToScreen())}
          >
            Share
          </button>
          <ThemeButton />
        </div>
      </header>
      {showsDrafts && <DraftsDialog onClose={() => setShowsDrafts(false)} />}
      {shared && <ShareDialog shared={shared} onClose={() => setShared(undefined)} />}
    </>
  );
}
