import type { OldApp } from '../old/recognise';
import type { Project } from '../project';

export interface Context {
  project: Project;
  old: OldApp;
  /** How to import a module of Bedplate's, which may have given way to one of the app's. */
  ours: (specifier: string) => string;
}
