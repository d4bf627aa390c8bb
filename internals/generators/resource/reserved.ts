const setOf = (words: string) => new Set(words.trim().split(/\s+/));

/** What cannot name a variable in a module. */
export const JAVASCRIPT = setOf(`
  arguments await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in instanceof interface let new
  null package private protected public return static super switch this throw true try typeof
  undefined var void while with yield`);

/**
 * What PostgreSQL or SQLite takes as a name only in quotes, and their hidden columns. The generated
 * queries would work, but not the first one that someone writes by hand.
 */
export const SQL = setOf(`
  add all alter analyse analyze and any array as asc asymmetric authorization autoincrement between
  binary both case cast check collate collation column commit concurrently constraint create cross
  current_catalog current_date current_role current_schema current_time current_timestamp
  current_user default deferrable delete desc distinct do drop else end escape except exists false
  fetch for foreign freeze from full grant group having ilike in index initially inner insert
  intersect into is isnull join lateral leading left like limit localtime localtimestamp natural not
  nothing notnull null offset on only or order outer overlaps placing primary references returning
  right select session_user set similar some symmetric system_user table tablesample then to
  trailing transaction true union unique update user using values variadic verbose when where window
  with
  cmax cmin ctid oid rowid tableoid xmax xmin`);

/** The columns of `createOwnedTable`, beside `id`. */
export const OWN_COLUMNS = setOf('owner_id version create_key is_edited search_text');
