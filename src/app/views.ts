import type { LabView } from '../labs/view';

const VIEWS = import.meta.glob<LabView>('../labs/*/view.tsx');
const loading = new Map<string, Promise<LabView>>();

/** The same promise each time, as React's `use` wants. */
export function loadView(lab: string): Promise<LabView> {
  const view = loading.get(lab) ?? VIEWS[`../labs/${lab}/view.tsx`]();
  loading.set(lab, view);
  return view;
}
