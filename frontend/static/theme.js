// Follows the system's light or dark setting, unless the reader has chosen the other.
(() => {
  const KEY = 'tierlab-theme';
  const system = matchMedia('(prefers-color-scheme: dark)');

  /** @returns {boolean} */
  const isDark = () => (localStorage.getItem(KEY) ?? (system.matches ? 'dark' : 'light')) === 'dark';

  /** @returns {void} */
  const apply = () => {
    document.documentElement.setAttribute('theme', isDark() ? 'dark' : 'light');
    dispatchEvent(new Event('tierlab-theme'));
  };

  /** @returns {void} */
  const toggle = () => {
    if (isDark() === system.matches) {
      localStorage.setItem(KEY, isDark() ? 'light' : 'dark');
    } else {
      localStorage.removeItem(KEY);
    }
    apply();
  };

  Object.assign(window, { tierLabTheme: { toggle } });
  document.documentElement.lang = 'en';
  system.addEventListener('change', apply);
  apply();
})();
