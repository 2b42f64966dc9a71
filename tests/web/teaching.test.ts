import { createEngine, LinkError, linkFormat } from 'rexxlens';
import { describe, expect, test } from 'vitest';
import { bytesOf, groupsInOrder } from '../../web/src/code-pages/bytes';
import { obstacle } from '../../web/src/practice/kinds';
import { exerciseHref, setHref } from '../../web/src/practice/links';
import { problemFrom } from '../../web/src/practice/problem';
import { requestOf } from '../../web/src/practice/request';
import { search } from '../../web/src/reference/search';
import { storeOver } from '../../web/src/state/storage';
import { placesOver } from '../../web/src/teaching/places';
import { scoresOver } from '../../web/src/teaching/scores';

const rexx = await createEngine();

describe('stored progress', () => {
  // As version 1 wrote it. Never edit this: browsers out there hold it.
  const VERSION_1 = '{"version":1,"scores":{"lesson/terms":2,"practice/order/1":7}}';

  function browserWith(text) {
    const items = { 'rexxlens.progress': text };
    const storage = {
      getItem: (key) => items[key] ?? null,
      setItem: (key, value) => Object.assign(items, { [key]: value }),
    };
    const open = () => scoresOver(storeOver(() => storage));
    return { storage, open, stored: () => items['rexxlens.progress'] };
  }

  test('is read and written in the format of version 1', () => {
    expect(browserWith(VERSION_1).open().best('practice/order/1')).toBe(7);
    const browser = browserWith(undefined);
    browser.open().record('lesson/terms', 2);
    browser.open().record('practice/order/1', 7);
    expect(browser.stored()).toBe(VERSION_1);
  });

  test('keeps the best score, from any tab', () => {
    const browser = browserWith(VERSION_1);
    const [one, other] = [browser.open(), browser.open()];
    one.record('lesson/logic', 0);
    other.record('practice/order/1', 3);
    expect(browser.open().best('lesson/logic')).toBe(0);
    expect(browser.open().best('practice/order/1')).toBe(7);
  });

  test.each(['{', 'null', '[]', '{"version":1}', '{"version":1,"scores":{"lesson/terms":"2"}}'])(
    'starts afresh from %s',
    (corrupt) => {
      const browser = browserWith(corrupt);
      expect(browser.open().best('lesson/terms')).toBeUndefined();
      browser.open().record('lesson/terms', 1);
      expect(browser.open().best('lesson/terms')).toBe(1);
    },
  );

  test('of a newer release is left alone', () => {
    const browser = browserWith('{"version":2}');
    const scores = browser.open();
    scores.record('lesson/terms', 1);
    expect([scores.best('lesson/terms'), scores.isKept.value]).toEqual([1, false]);
    expect(browser.stored()).toBe('{"version":2}');
  });

  test.each([[['setItem']], [['getItem', 'setItem']]])('outlasts a failing %s', (methods) => {
    const browser = browserWith(VERSION_1);
    for (const method of methods) {
      browser.storage[method] = () => {
        throw new Error('refused');
      };
    }
    const scores = browser.open();
    scores.record('lesson/logic', 1);
    expect([scores.best('lesson/logic'), scores.isKept.value]).toEqual([1, false]);
  });
});

describe('stored places', () => {
  function browserWith(items = {}) {
    const methods = {
      getItem: (key) => storage[key] ?? null,
      setItem: (key, value) => Object.assign(storage, { [key]: value }),
      removeItem: (key) => delete storage[key],
    };
    const storage = Object.assign(Object.create(methods), items);
    return { storage, methods, open: () => placesOver(storeOver(() => storage)) };
  }

  test('take changes from any tab', () => {
    const browser = browserWith();
    const [one, other] = [browser.open(), browser.open()];
    one.update('lesson/terms', { scroll: 5 });
    other.update('lesson/terms', { chosen: '42' });
    expect(browser.open().read('lesson/terms')).toEqual({ scroll: 5, chosen: '42' });
  });

  test('give way, the oldest first, once there are a hundred', () => {
    const entries = Array.from({ length: 100 }, (_, age) => [
      `rexxlens.place.${age}`,
      JSON.stringify({ v: 1, savedAt: -age, fields: {} }),
    ]);
    const places = browserWith(Object.fromEntries(entries)).open();
    places.update('new', {});
    expect(places.names()).toEqual(['new', ...Array.from({ length: 99 }, (_, age) => `${age}`)]);
  });

  test('of a newer release are left alone', () => {
    const browser = browserWith({ 'rexxlens.place.a': '{"v":2}' });
    const places = browser.open();
    places.update('a', { done: 1 });
    expect([places.read('a'), places.isKept.value]).toEqual([{ done: 1 }, false]);
    places.forget('a');
    expect(browser.storage['rexxlens.place.a']).toBe('{"v":2}');
  });

  test('last as long as the page when storage is full', () => {
    const browser = browserWith();
    browser.methods.setItem = () => {
      throw new Error('full');
    };
    const places = browser.open();
    places.update('a', { done: 1 });
    places.update('a', { typed: '2' });
    expect([places.read('a'), places.isKept.value]).toEqual([{ done: 1, typed: '2' }, false]);
  });
});

describe('an exercise from a worksheet', () => {
  test('takes the values that the clause read, and nothing else', async () => {
    const source =
      "secret = 1\nnumeric digits 5\ni = 1 + 1; a.i = 'it''s'\nif a.i unset = 1 then nop";
    const problem = await problemFrom(rexx, { source, clause: 4, settings: { codePage: 'ascii' } });
    expect(problem.worksheet.source).toBe("I = 2\na.i = 'it''s'\nsay a.i unset = 1");
    expect(problem.options).toMatchObject({ codePage: 'ascii', digits: 5 });
    expect(problem.options.variables).toEqual({ I: '2', 'A.2': "it's" });
    expect((await problemFrom(rexx, problem.worksheet)).options).toEqual(problem.options);
  });

  test.each([
    ['a. = 1; a.5 = 2; a.5 a. a.6', 'ibm-1047', '2 1 1'],
    ['àb = 3; àb + 1', 'ibm-297', '4'],
  ])('gives the student the same value for %s', async (source, codePage, value) => {
    const { worksheet } = await problemFrom(rexx, { source, settings: { codePage } });
    expect((await problemFrom(rexx, worksheet)).explained.value).toBe(value);
  });

  test.each([
    ['1 + 2', ''],
    ["'a' < 'A'", 'EBCDIC 1047'],
    ['numeric digits 3; 1 + 2', 'DIGITS 3'],
  ])('%s states the conditions "%s"', async (source, conditions) => {
    expect((await problemFrom(rexx, { source })).conditions).toBe(conditions);
  });

  test.each([
    ['', /empty/],
    ['1 +', /has an error/],
    ['1 / 0; 2 + 3', /has an error/],
    ['nop', /no expression/],
    [`1${'+1'.repeat(50)}`, /at most 80 tokens/],
    [`'${'a'.repeat(2000)}'`, /at most 2000 characters/],
    ["a = copies('x', 99); a a", /value of a is too long/],
    ['date() 1', /clock/],
    ['random(0, 1)', /chance/],
    ["a = 5; value('a') + 1", /variable that it does not name/],
  ])('is refused for %.20s', async (source, reason) => {
    await expect(problemFrom(rexx, { source })).rejects.toThrow(reason);
  });

  test.each([
    ['1 + 2 * 3', ['order', 'group', 'value']],
    ['(1 + 2) * 3', ['order', 'value']],
    ['1 + 2 / 0', ['group', 'value']],
    ['1 + 2', ['value']],
  ])('%s suits %s', (expression, kinds) => {
    const suits = (kind) => !obstacle(kind, rexx.explain(expression));
    expect(['order', 'group', 'value'].filter(suits)).toEqual(kinds);
  });
});

describe('a practice link', () => {
  const read = async (link) => {
    const { view: _, ...parameters } = await linkFormat.readFragment(link);
    return requestOf(parameters);
  };

  test('to a set keeps the form of version 1', async () => {
    const name = { version: 1, seed: 4711, kind: 'group', level: 2 };
    const link = '#v=1&view=practice&set=1-4711&kind=group&level=2';
    expect(setHref(name)).toBe(link);
    expect(await read(link)).toEqual({ page: 'set', name });
  });

  test('to an expression keeps the form of version 1', async () => {
    expect(await read('#v=1&view=practice&kind=value&cp=ascii&src=say%201%2B2')).toMatchObject({
      kind: 'value',
      worksheet: { source: 'say 1+2', settings: { codePage: 'ascii', digits: 9 } },
    });
  });

  test.each([
    setHref({ version: 1, seed: 4711, kind: 'group', level: 2 }),
    exerciseHref({ source: 'say 1 + 23', settings: { digits: 12 } }, 'value'),
  ])('that is cut short never gives another exercise: %s', async (link) => {
    for (let end = '#v=1&view=practice&s'.length; end < link.length; end++) {
      await expect(read(link.slice(0, end)), link.slice(0, end)).rejects.toThrow(LinkError);
    }
  });
});

test.each([
  ['//', 'operator-remainder'],
  ['¬=', 'operator-not-equal'],
  [' Left ', 'function-left'],
  ['41', 'error-41'],
  ['error 5', 'error-5'],
  ['exclusive or', 'operator-exclusive-or'],
])('a search for %s finds %s first', (query, id) => {
  expect(search(rexx.reference().entries, query)[0].id).toBe(id);
});

describe('the code-page view', () => {
  const page = { ...rexx.codePage('ibm-1047'), label: 'EBCDIC' };

  test('reads text and hexadecimal, and names what it cannot read', () => {
    expect(bytesOf({ as: 'text', input: 'a 1' }, page)).toEqual({ bytes: [0x81, 0x40, 0xf1] });
    expect(bytesOf({ as: 'hex', input: 'c1 0F' }, page)).toEqual({ bytes: [0xc1, 0x0f] });
    expect(bytesOf({ as: 'text', input: 'a😀' }, page).mistake).toContain('😀');
    expect(bytesOf({ as: 'hex', input: 'C1G1' }, page).mistake).toContain('G');
    expect(bytesOf({ as: 'hex', input: 'C1C' }, page).mistake).toContain('second digit');
  });

  test('orders the groups of characters by their bytes', () => {
    const order = (name) => groupsInOrder(rexx.codePage(name)).map(({ id }) => id);
    expect(order('ibm-273')).toEqual(['blank', 'small', 'capital', 'digit']);
    expect(order('ascii')).toEqual(['blank', 'digit', 'capital', 'small']);
  });
});
