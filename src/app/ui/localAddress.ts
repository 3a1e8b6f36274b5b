const LOCAL_HOSTS = ['', 'localhost', '127.0.0.1', '[::1]'];

/** What to know before passing on a link to this page. Empty if others can open it. */
export const localAddressNote = (): string =>
  LOCAL_HOSTS.includes(location.hostname)
    ? 'This address works only on this computer. For other people, put Interlace on a web server and change the address before the “?”.'
    : '';
