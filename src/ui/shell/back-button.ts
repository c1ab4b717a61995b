import { getState, setState, useStore, type State } from '../state/store';

interface Visit {
  screen: State['screen'];
}

const shownInHistory = (): Visit['screen'] | undefined => (history.state as Partial<Visit> | null)?.screen;

/** Makes each change of screen a step of the browser's history, so that Back and Forward stay in the app. */
export function followBackButton(): void {
  history.replaceState({ screen: getState().screen } satisfies Visit, '');
  useStore.subscribe(({ screen }, before) => {
    if (screen !== before.screen && screen !== shownInHistory()) history.pushState({ screen } satisfies Visit, '');
  });
  addEventListener('popstate', () => setState({ screen: shownInHistory() ?? 'review' }));
}
