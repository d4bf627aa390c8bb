import { readMigrated } from '../migrated';
import * as migrated from '../migrated/catalogues';
import { extractMessages } from './extract';
import { updateSource, updateTranslation } from './update';

/** How the messages of the project at `root` are found, and how its translation files follow them. */
export const catalogueRules = (root: string) =>
  readMigrated(root) ? migrated : { extractMessages, updateSource, updateTranslation };
