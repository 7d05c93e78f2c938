import { lazy, type ReactNode, Suspense } from 'react';
import { firstPicture } from './first-picture';
import type { MenuProps, PopoverProps } from './popups';

const popups = (): Promise<typeof import('./popups')> =>
  firstPicture().then(() => import('./popups'));
const LoadedMenu = lazy(async () => ({ default: (await popups()).Menu }));
const LoadedPopover = lazy(async () => ({ default: (await popups()).Popover }));

/** The pop-ups load after the first picture. Until then their buttons wait. */
export function Menu(props: MenuProps): ReactNode {
  return (
    <Suspense
      fallback={
        <button className="with-arrow" disabled>
          {props.label}
        </button>
      }
    >
      <LoadedMenu {...props} />
    </Suspense>
  );
}

export function Popover(props: PopoverProps): ReactNode {
  return (
    <Suspense
      fallback={
        <button className="primary" disabled>
          {props.label}
        </button>
      }
    >
      <LoadedPopover {...props} />
    </Suspense>
  );
}
