/** Who may send which request. */
import type { RequestName } from "../../src/protocol/requests/worker.ts";
import type { Context } from "../platform/caller.ts";

export const ACCESS = {
  "content.hello": ["content"],
  "content.load": ["content"],
  "content.examine": ["content"],
  "content.watchDownloads": ["content"],
  "content.keepDownload": ["content"],
  "content.hasDraft": ["content"],
  "content.sent": ["content"],

  "mail.read": ["reader", "manager"],
  "mail.canFetch": ["reader", "manager"],
  "mail.askPassphrase": ["reader", "composer", "manager"],
  "mail.askPassword": ["reader", "manager"],
  "mail.openWithGnupg": ["reader", "manager"],
  "mail.lookUp": ["reader", "manager"],
  "mail.import": ["reader", "manager"],
  "downloads.list": ["reader"],
  "downloads.original": ["reader"],
  "prompt.answer": ["prompt"],
  "tab.messages": ["popup"],

  "composer.sender": ["composer"],
  "composer.start": ["composer"],
  "composer.save": ["composer"],
  "composer.setSendsKey": ["composer"],
  "composer.import": ["composer"],
  "composer.prepare": ["composer"],
  "composer.protect": ["composer"],
  "composer.openManager": ["composer"],
  "confirm.question": ["confirm"],
  "confirm.answer": ["confirm"],
  "tab.address": ["popup"],
  "draft.review": ["popup"],
  "draft.recipients": ["composer", "popup"],
  "draft.protect": ["popup"],
  "draft.undo": ["popup"],
  "draft.writePrivately": ["popup"],

  overview: ["popup", "prompt", "manager"],
  unlock: ["popup", "prompt", "manager"],
  lock: ["popup"],
  "key.openPrompt": ["popup"],
  "key.isStoragePersistent": ["popup", "manager"],
  "key.create": ["popup", "manager"],
  "key.parts": ["manager"],
  "key.makeDefault": ["manager"],
  "key.edit": ["manager"],
  "key.renew": ["popup", "manager"],
  "key.rotate": ["manager"],
  "key.changePassphrase": ["manager"],
  "key.unite": ["manager"],
  "key.exportPublic": ["popup", "manager"],
  "key.exportSecret": ["manager"],
  "key.exportMissingBackup": ["popup", "manager"],
  "key.exportRevocation": ["manager"],
  "key.noteBackup": ["popup", "manager"],
  "key.noteRevocation": ["manager"],
  "key.delete": ["manager"],
  "gnupg.list": ["manager"],
  "gnupg.link": ["manager"],
  "setup.noteStep": ["popup", "manager"],
  "setup.suggestMarks": ["manager"],
  "setup.chooseMark": ["manager"],
  "setup.practice": ["manager"],

  "key.list": ["manager"],
  "contact.details": ["manager"],
  "contact.verify": ["manager"],
  "contact.unverify": ["manager"],
  "contact.addIntroducer": ["manager"],
  "contact.removeIntroducer": ["manager"],
  "contact.choose": ["manager"],
  "contact.delete": ["manager"],
  "contact.verifiedBy": ["manager"],
  "contact.history": ["manager"],
  "contact.standing": ["manager"],
  "import.plan": ["manager"],
  "import.run": ["manager"],
  "import.pending": ["manager"],

  "discovery.find": ["composer", "popup", "manager"],
  "discovery.settings": ["manager"],
  "discovery.choose": ["manager"],
  "discovery.publish": ["manager"],
  "discovery.refresh": ["manager"],
  "discovery.forgetSeen": ["manager"],
  "consent.settings": ["consent"],
  "consent.give": ["consent"],
  "consent.resume": ["consent"],

  "file.start": ["manager"],
  "file.write": ["manager"],
  "file.read": ["manager"],
  "file.cancel": ["manager"],
  "file.identify": ["manager"],
  "backup.make": ["manager"],
  "backup.restore": ["manager"],
  "backup.adoptPreferences": ["manager"],

  "settings.get": ["manager"],
  "settings.setLockMinutes": ["manager"],
  "site.isEnabled": ["popup", "manager"],
  "site.enable": ["popup", "manager"],
  "site.check": ["popup"],
  "site.disable": ["manager"],
} as const satisfies Record<RequestName, readonly Context[]>;

/** The requests that a content script or a frame may send. */
export type PageRequest = {
  [Name in RequestName]: (typeof ACCESS)[Name][number] & ("content" | "reader" | "composer") extends never
    ? never
    : Name;
}[RequestName];

export function mayAsk(context: Context, name: string): name is RequestName {
  return Object.hasOwn(ACCESS, name) && ACCESS[name as RequestName].some((allowed) => allowed === context);
}
