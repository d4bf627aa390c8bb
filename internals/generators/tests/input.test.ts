import prompts from 'prompts';
import { ask } from '../ask';
import { parseCommandLine } from '../commandLine';
import { toNames } from '../names';

describe('names', () => {
  it.each(['user profile', 'user-profile', ' User_Profile ', 'userProfile'])(
    'reads "%s"',
    (typed) => {
      expect(toNames(typed)).toEqual({
        pascal: 'UserProfile',
        camel: 'userProfile',
        kebab: 'user-profile',
        title: 'User profile',
      });
    },
  );

  it('keeps abbreviations, and accents where people read them', () => {
    expect(toNames('FAQList')).toMatchObject({ camel: 'faqList', title: 'FAQ list' });
    expect(toNames('café')).toMatchObject({ pascal: 'Cafe', title: 'Café' });
  });
});

describe('arguments', () => {
  it('take a name of several words, a path and options', () => {
    const args = ['page', 'my', 'orders', '/mine', '--no-lazy', '--saga', '--dry-run'];
    expect(parseCommandLine(args)).toEqual({
      dryRun: true,
      given: {
        kind: 'page',
        name: 'my orders',
        path: '/mine',
        options: { lazy: false, saga: true },
      },
    });
  });

  it.each([
    [['widget', 'A'], 'Choose from: component, container, page, language'],
    [['component', 'A', '--saga'], 'A component has no --saga option'],
    [['page', 'A', '--sagas'], "Unknown option '--sagas'"],
  ])('refuse %j', (args, reason) => {
    expect(() => parseCommandLine(args)).toThrow(reason);
  });
});

describe('prompts', () => {
  it('end in the same request as arguments', async () => {
    prompts.inject(['page', 'Orders', '/orders', ['styles', 'saga']]);
    const args = 'page Orders /orders --styles --saga --no-messages --no-lazy --no-reducer';
    expect(await ask({})).toEqual(parseCommandLine(args.split(' ')).given);
  });

  it('stop when cancelled', async () => {
    prompts.inject([new Error('Ctrl+C')]);
    await expect(ask({ kind: 'language' })).rejects.toThrow('Cancelled');
  });
});
