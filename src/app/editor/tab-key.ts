export const WAY_OUT = 'Esc, then Tab, leaves the editor';

const MODIFIERS = ['Shift', 'Control', 'Alt', 'Meta', 'CapsLock'];

/**
 * Tab indents only once the user has begun to work in the editor, and until Escape. Otherwise it
 * moves on, as anywhere else. A Tab that stays inside brings up a hint of the way out.
 */
export function letTabLeave(host: HTMLElement, signal: AbortSignal): void {
  let isWorking = false;
  const onKeyDown = (event: KeyboardEvent): void => {
    if (MODIFIERS.includes(event.key)) return;
    if (event.key !== 'Tab') isWorking = event.key !== 'Escape';
    else if (isWorking) host.dataset.hint = WAY_OUT;
    else event.stopPropagation();
  };
  const onFocusOut = ({ relatedTarget }: FocusEvent): void => {
    if (relatedTarget instanceof Node && host.contains(relatedTarget)) return;
    isWorking = false;
    delete host.dataset.hint;
  };
  host.addEventListener('keydown', onKeyDown, { capture: true, signal });
  host.addEventListener('pointerdown', () => (isWorking = true), { capture: true, signal });
  host.addEventListener('focusout', onFocusOut, { signal });
}
