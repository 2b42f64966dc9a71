import type { Lesson } from '../lesson';

export const loops: Lesson = {
  id: 'loops-and-calls',
  title: 'Expressions in loops and calls',
  summary: 'Once or every time, and in what order.',
  blocks: [
    'In a program it matters not only what an expression gives, but when REXX asks. The start, `TO`, `BY` and `FOR` of a loop are evaluated once, before the loop begins. From then on the loop works with those values.',
    {
      kind: 'example',
      caption:
        'Raising `last` does not make the loop longer. Move through the passes: only the first evaluates `last + 1`.',
      source: 'last = 2\ndo i = 1 to last + 1\n  last = 100\n  say i\nend',
      line: 2,
      gives: '1\n2\n3',
    },
    'A `WHILE` or `UNTIL` condition is evaluated each time round, with the latest values. `WHILE` is asked at the top, so the body may never run. `UNTIL` is asked at the bottom, so it cannot stop the body from running once.',
    {
      kind: 'example',
      caption: 'The body runs three times, so the condition is evaluated four times.',
      source: 'n = 1\ndo while n * n < 20\n  n = n * 2\nend\nsay n',
      line: 2,
      gives: '8',
    },
    'A function call is a term like any other. When REXX reaches it, reading from the left, it evaluates the arguments from left to right, runs the function, and carries on with the value returned. Precedence decides only what becomes of that value.',
    {
      kind: 'example',
      caption: 'The `*` binds tighter than the `+`, and still `show(1)` is called first.',
      source:
        "say show(1) + show(2) * show(3)\nexit\n\nshow:\n  say 'called with' arg(1)\n  return arg(1)",
      line: 1,
      gives: 'called with 1\ncalled with 2\ncalled with 3\n7',
    },
    'A function shares the variables of its caller, unless it starts with `PROCEDURE`. So it can change a variable in the middle of an expression. What was read before the call keeps its old value, and what is read after it gets the new one.',
    {
      kind: 'example',
      caption:
        'The first `n` is 1, and the second is 10. Write `procedure` after `bump:`, and both are 1.',
      source: 'n = 1\nsay n + bump() + n\nexit\n\nbump:\n  n = 10\n  return 100',
      line: 2,
      gives: '111',
    },
  ],
  predictions: [
    {
      source: 'step = 2\ndo i = 1 to 6 by step\n  step = 1\nend\nsay i',
      line: 2,
      choices: ['5', '6', '7'],
      gives: '7',
      because:
        'The step stays 2, so `i` is 1, 3 and 5. It is stepped once more before the test that ends the loop, and keeps that value.',
    },
    {
      source: 'n = 2\nsay n * next() n\nexit\n\nnext:\n  n = n + 1\n  return n',
      line: 2,
      choices: ['6 2', '6 3', '9 3'],
      gives: '6 3',
      because:
        'The first `n` is read before the call, while it is still 2. The last is read after the call has made it 3. That is IBM’s rule; Regina 3.6, a REXX for PCs, says 9 3.',
    },
  ],
};

export const parsing: Lesson = {
  id: 'parse',
  title: 'Taking a string apart',
  summary: '`PARSE` cuts by words, by strings and by positions.',
  blocks: [
    'Concatenation puts a string together, and `PARSE` takes one apart. `PARSE VALUE` evaluates an expression, and `PARSE VAR` takes the value of a variable. What follows is not an expression but a template: variables to fill, and patterns that say where to cut.',
    {
      kind: 'example',
      caption:
        'Each variable gets one word, except the last, which gets all that is left. A period stands for a variable whose value you do not want.',
      source: "parse value 'one two three four' with first . rest\nsay first '/' rest",
      line: 1,
      gives: 'one / three four',
    },
    'Words lose the blanks around them. The last variable keeps its blanks: only the one blank that ended the word before is dropped. To get a clean word there, put a period after it, with a blank between. A variable for which nothing is left gets the null string.',
    {
      kind: 'example',
      caption:
        'A string in the template cuts at the next place where it is found, and the match is dropped. If it is not found, the cut is at the end. Try a semicolon for the comma in the template.',
      source: "entry = 'Hopper, Grace'\nparse var entry last ', ' first\nsay first last",
      line: 2,
      gives: 'Grace Hopper',
    },
    {
      kind: 'example',
      caption:
        'A number cuts just before that position, counting from 1. With a sign, it counts from where the pattern before it began.',
      source: "parse value '19790320' with year 5 month +2 day\nsay day'/'month'/'year",
      line: 1,
      gives: '20/03/1979',
    },
    'Patterns cut first, and then each piece is shared out by words among the variables that stand between its two patterns. A bare name is always a variable to fill. To cut at the value of a variable, put its name in parentheses.',
    {
      kind: 'example',
      caption: 'Take the parentheses away, and `mark` is filled instead of being looked for.',
      source: "mark = '='\nparse value 'set width=80' with verb name (mark) size\nsay name size",
      line: 2,
      gives: 'width 80',
    },
  ],
  predictions: [
    {
      source: "parse value 'a b,c d' with one two ',' three\nsay one'|'two'|'three",
      line: 1,
      choices: ['a|b|c', 'a|b|c d', 'a|b,c|d', 'a b|c|d'],
      gives: 'a|b|c d',
      because:
        'The comma cuts first. `one` and `two` share the piece before it, and `three` has the rest to itself.',
    },
    {
      source: "parse value '12:30' with hours '.' minutes\nsay hours'|'minutes",
      line: 1,
      choices: ['12|30', '12:30|', '12:30|MINUTES'],
      gives: '12:30|',
      because:
        'There is no period in the string, so the cut is at its end. `minutes` is still assigned: it gets the null string.',
    },
  ],
};
