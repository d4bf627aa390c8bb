/** A repository, with the names that GitHub gives its fields. */
export interface Repo {
  full_name: string;
  stargazers_count: number;
}
