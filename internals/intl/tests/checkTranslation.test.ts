import checkTranslation from '../checkTranslation';

const FILES = '{n, plural, one {# file} other {# files}}';
const OWNED = '{n, plural, one {{user} has a file} other {{user} has # files}}';
const SHE = '{who, select, female {She} other {They}} left';

it.each([
  ['Repos of {user}', "Dépôts d'{user}", 'never shows {user}. An apostrophe turns'],
  ['Repos of {user}', "Dépôts de '{user}'", 'write ’ or two'],
  ['Repos of {user}', 'Dépôts', 'never shows {user}. Put it back'],
  ['Repos of {user}', 'Dépôts de ｛user｝', 'never shows {user}'],
  ['Repos of {user}', 'Dépôts de {utilisateur}', 'uses {utilisateur}, which is not in'],
  ['The <a>help</a>', "L'<a>aide</a>", 'never shows <a>. An apostrophe'],
  ['The <a>help</a>', 'La {a}', 'uses {a}'],
  ['The help', 'La <b>aide</b>', 'uses <b>'],
  [FILES, '# Dateien', 'A # is the number only directly inside a plural'],
  [FILES, '{n, plural, one {Datei} other {Dateien}}', 'never shows {n}'],
  [FILES, '{n, plural, one {# Datei} other {Dateien}}', 'leaves {n} out of a branch'],
  [FILES, '{n, plural, one {# plik} few {pliki} other {# plików}}', 'leaves {n} out'],
  [FILES, '{n, plural, eins {# Datei} other {# Dateien}}', 'the branch "eins"'],
  [FILES, '{n, select, one {# Datei} other {# Dateien}}', 'never shows {n}'],
  [OWNED, '{n, plural, one {Eine Datei} other {{user} hat #}}', 'leaves {user} out'],
  [SHE, '{who, select, weiblich {Sie} other {Man}} ging', 'the branch "weiblich"'],
  [SHE, '{who, plural, other {Man}} ging', 'formats {who} as a plural, but it is a select'],
  ['On {day, date}', 'Am {day}', 'formats {day} as plain text, but it is a date'],
  ['On {day, date}', 'Am {day, time}', 'formats {day} as a time'],
  ['{n, number} left', 'Noch {n, date}', 'formats {n} as a date'],
])('refuses for %s the text %s', (original, text, problem) => {
  expect(checkTranslation(text, original)).toContain(problem);
});

it.each([
  ['Repos of {user}', 'Dépôts d’{user}'],
  ['Repos of {user}', "Dépôts d''{user}"],
  ['Repos of {user}', "L'ami de {user}, {user}"],
  [FILES, '{n}件'],
  [FILES, '{n, number} {n, plural, one {Datei} other {Dateien}}'],
  [FILES, '{n, plural, =0 {Keine} one {Eine Datei} other {# Dateien}}'],
  [FILES, '{n, plural, zero {لا ملفات} one {ملف} two {ملفان} few {# ملفات} other {# ملف}}'],
  [OWNED, '{n, plural, =0 {Nichts} other {{user}: #}}'],
  ['{n, plural, one {File} other {Files}}', 'ファイル'],
  ['{n, plural, =0 {Ask {admin}} other {# files}}', '{n}件'],
  ['Files: {n}', '{n, plural, one {# файл} few {# файла} other {# файлов}}'],
  [SHE, 'Hän lähti'],
  [SHE, '{who, select, female {Sie} male {Er} other {Man}} ging'],
  ['On {day, date, short}', 'Am {day, date, long} um {day, time}'],
])('accepts for %s the text %s', (original, text) => {
  expect(checkTranslation(text, original)).toBeUndefined();
});
