/** What the product is called and looks like: in the app bar, the browser's tab and the manifest. */
export default {
  name: 'Bedplate',
  /** The name of a square image in app/public/. The manifest's icons are made from it. */
  logo: 'logo.svg',
  /** For a visitor who installs the site as an app: its title bar, and the screen that it starts with. */
  themeColour: '#0a5149',
  backgroundColour: '#0a5149',
};
