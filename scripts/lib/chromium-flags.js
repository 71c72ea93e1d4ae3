/** What nobody looks at in a browser without a window, and Chromium would spend time on. */
const UNSEEN = [
  // Each window would load the address bar's suggestions as two web pages.
  "WebUIOmniboxPopup",
  "WebUIOmniboxAimPopup",
  "WebUIOmniboxFullPopup",
  "PreloadTopChromeWebUI",
  "SpareRendererForSitePerProcess",
];

/** Chromium heeds only the last `--disable-features`, so this repeats what matters of Playwright's own. */
const UNFIT_FOR_AUTOMATION = [
  "AimEnabled",
  "AvoidCorsURLLoaderRestartOnRedirect",
  "AvoidUnnecessaryBeforeUnloadCheckSync",
  "DestroyProfileOnBrowserClose",
  "HttpsFirstBalancedModeAutoEnable",
  "HttpsUpgrades",
  "LensOverlay",
  "MediaRouter",
  "NetworkTimeServiceQuerying",
  "OptimizationHints",
  "PaintHolding",
  "PreconnectToSearch",
  "ThirdPartyStoragePartitioning",
];

export const LEAN = [`--disable-features=${[...UNSEEN, ...UNFIT_FOR_AUTOMATION]}`, "--animation-duration-scale=0"];
