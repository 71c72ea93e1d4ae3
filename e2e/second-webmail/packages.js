/** The Debian packages that each webmail needs. The paths of its tests begin with its name. */
export const DEBIAN_PACKAGES = {
  horde: ["php-horde-imp", "php-cli", "dovecot-imapd"],
  sogo: ["sogo", "memcached", "postgresql", "dovecot-imapd", "firefox-esr"],
};
