import { Names } from '../../formats/names';
import { functionNamed } from '../functions';

/** Gives each name from another lab a spelling of its own that a `.poly` text takes. */
export function polyNamer(): (name: string) => string {
  const names = new Names(['let', 'in', 'bits', 'bit', 'pi', 'π']);
  return (name) => {
    const spelled = name
      .replace(/\]/g, '')
      .replace(/[^\p{L}\d_]/gu, '_')
      .replace(/^(?=\d|$)/, '_');
    return names.claim(functionNamed(spelled) ? `${spelled}_` : spelled);
  };
}
