/** `?embed` in the address makes the page a guest in another: it shows one design, and stores nothing. */
export const IS_EMBEDDED = new URLSearchParams(location.search).has('embed');

/** The address of the whole app, or with `embedded` of the guest, at a link's design. */
export function addressOf(link: string, embedded = false): string {
  return `${location.origin}${location.pathname}${embedded ? '?embed' : ''}${link}`;
}

export function embedSnippet(link: string, title: string): string {
  const quoted = (text: string): string =>
    text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  return `<iframe src="${quoted(addressOf(link, true))}" title="${quoted(title)}" width="100%" height="640" style="border:1px solid #ccc" loading="lazy" allow="fullscreen"></iframe>`;
}
