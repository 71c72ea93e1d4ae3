/** Written into the profile before Thunderbird first starts. */

const OFF = `app.update.auto app.update.enabled app.update.checkInstallTime app.normandy.enabled
  extensions.update.enabled extensions.systemAddon.update.enabled extensions.getAddons.cache.enabled
  extensions.blocklist.enabled media.gmp-manager.updateEnabled browser.search.update browser.region.update.enabled
  toolkit.telemetry.enabled toolkit.telemetry.unified toolkit.telemetry.archive.enabled
  datareporting.healthreport.uploadEnabled datareporting.usage.uploadEnabled datareporting.policy.dataSubmissionEnabled
  network.captive-portal-service.enabled network.connectivity-service.enabled network.prefetch-next
  browser.safebrowsing.malware.enabled browser.safebrowsing.phishing.enabled browser.safebrowsing.downloads.enabled
  browser.safebrowsing.blockedURIs.enabled security.remote_settings.intermediates.enabled
  security.remote_settings.crlite_filters.enabled dom.push.connection.enabled geo.enabled
  mail.inappnotifications.enabled mailnews.start_page.enabled mail.provider.enabled mail.accounthub.enabled
  mailnews.auto_config.fetchFromISP.enabled mailnews.auto_config.fetchFromExchange.enabled
  mailnews.auto_config.guess.enabled network.manage-offline-status offline.autoDetect
  mail.shell.checkDefaultClient mail.spellcheck.inline mail.compose.attachment_reminder
  mailnews.database.global.indexer.enabled mailnews.sendInBackground`;

const NO_ADDRESS = `toolkit.telemetry.server mail.inappnotifications.url mailnews.auto_config_url
  mailnews.auto_config.addons_url mailnews.start_page.override_url datareporting.policy.firstRunURL breakpad.reportURL
  browser.region.network.url dom.push.serverURL media.gmp-manager.url mail.openpgp.keyserver_list`;

const each = (names, value) => Object.fromEntries(names.split(/\s+/).map((name) => [name, value]));

export const PREFERENCES = {
  ...each(OFF, false),
  ...each(NO_ADDRESS, ""),
  "services.settings.server": "data:,#remote-settings-dummy/v1",
  "network.dns.disabled": true,
  "network.trr.mode": 5,
  "network.proxy.type": 0,
  "security.OCSP.enabled": 0,
  "telemetry.fog.test.localhost_port": -1,
  "mailnews.start_page_override.mstone": "ignore",
  "mail.rights.version": 1,
  "mail.provider.suppress_dialog_on_startup": true,

  // Bob's account has local folders alone. What he sends stays in the outbox.
  "mail.accountmanager.accounts": "account1",
  "mail.accountmanager.defaultaccount": "account1",
  "mail.accountmanager.localfoldersserver": "server1",
  "mail.account.account1.server": "server1",
  "mail.account.account1.identities": "id1",
  "mail.server.server1.type": "none",
  "mail.server.server1.hostname": "Local Folders",
  "mail.server.server1.userName": "nobody",
  "mail.identity.id1.fullName": "Bob",
  "mail.identity.id1.useremail": "bob@example.org",
  "mail.identity.id1.valid": true,
  "mail.identity.id1.fcc": false,
};
