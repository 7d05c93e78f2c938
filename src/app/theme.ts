import { create } from 'zustand';

const KEY = 'synthscope:theme';
const system = window.matchMedia('(prefers-color-scheme: dark)');

function chosenDark(): boolean {
  try {
    const chosen = localStorage.getItem(KEY);
    return chosen ? chosen === 'dark' : system.matches;
  } catch {
    return system.matches;
  }
}

/** Follows the system until the user chooses. */
export const useTheme = create(() => ({ dark: chosenDark() }));

export function toggleTheme(): void {
  const dark = !useTheme.getState().dark;
  useTheme.setState({ dark });
  try {
    localStorage.setItem(KEY, dark ? 'dark' : 'light');
  } catch {
    // Without storage the choice lasts as long as the page.
  }
}

export function applyTheme(): void {
  const apply = ({ dark }: { dark: boolean }): void =>
    void (document.documentElement.dataset.theme = dark ? 'dark' : 'light');
  apply(useTheme.getState());
  useTheme.subscribe(apply);
  system.addEventListener('change', () => useTheme.setState({ dark: chosenDark() }));
}
