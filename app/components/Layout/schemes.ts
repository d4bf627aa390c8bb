export interface Colours {
  /** Light lettering on a deep band, in the app bar and the page's heading. */
  headingIsLight: boolean;
  logoIsLight: boolean;
  footerIsLight: boolean;
}

/** The colours of the layout around a page. `nav` is for while the nav is open. */
export const schemes = {
  paper: { headingIsLight: false, logoIsLight: false, footerIsLight: true },
  accent: { headingIsLight: true, logoIsLight: true, footerIsLight: true },
  grounded: { headingIsLight: false, logoIsLight: true, footerIsLight: false },
  nav: { headingIsLight: true, logoIsLight: true, footerIsLight: false },
} satisfies Record<string, Colours>;
