import type { Compiler, javascript } from 'webpack';

const NAME = 'pureBaseClasses';

/**
 * Tells tree shaking that reading `React.Component` has no side effect. Without that, an unused class
 * component that Babel compiled keeps all that it imports: `HashRouter` keeps a whole hash history.
 */
export default function pureBaseClasses(compiler: Compiler) {
  compiler.hooks.normalModuleFactory.tap(NAME, (factory) => {
    for (const type of ['javascript/auto', 'javascript/esm']) {
      factory.hooks.parser.for(type).tap(NAME, (parser: javascript.JavascriptParser) => {
        parser.hooks.isPure.for('MemberExpression').tap(NAME, (node) => {
          const isBaseClass =
            node.type === 'MemberExpression' &&
            node.object.type === 'Identifier' &&
            node.object.name === 'React' &&
            node.property.type === 'Identifier' &&
            /^(Pure)?Component$/.test(node.property.name);
          return isBaseClass || undefined;
        });
      });
    }
  });
}
