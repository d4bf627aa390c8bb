const SECRETS = /^\.(env.*|npmrc|netrc|ssh|aws)$/i;
const LEFT_BY_TOOLS = /^(\.(git.*|hg|svn|idea|vscode|DS_Store|_.*|.*\.sw[a-p])|Thumbs\.db)$/i;

/** What is neither built nor served, wherever it lies in `app/public/`. */
export const isPrivate = (name: string) =>
  name.split(/[/\\]/).some((part) => SECRETS.test(part) || LEFT_BY_TOOLS.test(part));
