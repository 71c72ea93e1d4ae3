/** SOGo's elements have few ids, and are known by what AngularJS binds them to. */
export const selectors = {
  page: "[ng-app='SOGo.MailerUI']",
  message: "md-card-content",
  /** It holds the cards of the attachments too. */
  body: ".msg-body",
  sender: "[ng-bind$='from[0].email']",
  attachment: ".sg-attachment-name",
  /** The link of the dead card that stands for PGP/MIME, whose name is "untitled" in the user's language. */
  pgpMime: "[href$='/asAttachment/0']",
  compose: "#mailEditor",
  /** The plain editor, the HTML editor's frame, or what stands in its place under "Source". */
  editor: "textarea[name=content],.cke_wysiwyg_frame,.cke_source",
  htmlReady: ".cke_editable",
  source: ".cke_source",
  sourceButton: ".cke_button__source",
  box: ".sg-mail-editor-content",
  send: "[ng-click^='editor.send']",
  success: "[ng-switch-when=sent]",
  subject: "[name=subject]",
  identity: "[name=from]",
  field: (name: string) => `[ng-model$='.${name}'] :is(md-chip-template,input)`,
  /** "To" takes the focus unless the mail answers or forwards another. */
  isNew: "md-chips.md-autofocus",
  files: "#fileInput",
  dropZone: ".sg-dropzone",
  composer: "[title=Sealwax]",
  attached: ".sg-mail-editor-attachments a",
};
