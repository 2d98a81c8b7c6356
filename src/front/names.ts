/** Whether a text may use a name that only `commandScope` knows. If not, arithmetic need not be loaded. */
export const mentionsArithmetic = (text: string): boolean =>
  /[+*≤≥]|-(?!>)|<(?!=>)|(?<![=-])>|(?<![\w'])(?:\d|(?:SUC|PRE|EXP|DIV|MOD|num)(?![\w']))/.test(text);
