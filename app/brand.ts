/** What the product is called and looks like: in the app bar, the browser's tab and the manifest. */
export default {
  name: 'Bedplate',
  /** A square image in app/public/. The icons of the installed app are made from it. */
  logo: 'logo.svg',
  /** The title bar of the installed app, and the screen that it starts with. */
  themeColour: '#0a5149',
  backgroundColour: '#0a5149',
};
