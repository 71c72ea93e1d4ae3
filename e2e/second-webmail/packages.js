export const DEBIAN_PACKAGES = ["php-horde-imp", "php-cli", "dovecot-imapd"];
