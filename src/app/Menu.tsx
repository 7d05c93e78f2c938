import { lazy, type ReactNode } from 'react';
import { firstPicture } from './first-picture';
import { Lazily } from './Guard';
import type { MenuProps } from './popups';

const LoadedMenu = lazy(async () => {
  await firstPicture();
  return { default: (await import('./popups')).Menu };
});
const LoadedShare = lazy(async () => {
  await firstPicture();
  return { default: (await import('./Share')).Share };
});

/** The pop-ups load after the first picture. Until then their buttons wait. */
export function Menu(props: MenuProps): ReactNode {
  return (
    <Lazily
      fallback={
        <button className="with-arrow" disabled>
          {props.label}
        </button>
      }
    >
      <LoadedMenu {...props} />
    </Lazily>
  );
}

export function Share(): ReactNode {
  return (
    <Lazily
      fallback={
        <button className="primary" disabled>
          Share link
        </button>
      }
    >
      <LoadedShare />
    </Lazily>
  );
}
