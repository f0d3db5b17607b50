// The options of the commands that put a question to the oracle.
import { type Command, Option } from 'commander';
import { ALL_METHODS } from '../../../oracle/errors/cross-check.ts';
import { METHODS } from '../../../oracle/intersection/methods.ts';
import type { QuestionCommand } from '../answering/arguments.ts';
import { addNotationOptions, equationWords, noteIgnoredWords, runCommand } from './shared.ts';
import { exactNumber } from './values.ts';

export function addQuestionCommands(program: Command, afterDashes: readonly string[]): void {
  const add = (usage: string, description: string) => program.command(usage).description(description);
  noteIgnoredWords(program, afterDashes);

  addNotationOptions(add('classify [quadrics...]', 'the type of the intersection of two quadrics'))
    .option('--explain', 'show the evidence')
    .option('--plot <file>', 'draw the pair as an .html page, or its eigenvalue curve as an .svg')
    .option('--file <file>', 'classify each pair in a file, or in standard input for "-"')
    .addOption(new Option('--method <method>', 'which classifier').choices(METHODS).default(ALL_METHODS))
    .action((words, _, self) =>
      runCommand(
        () => import('../commands/classify.ts'),
        ({ runClassify }) => runClassify([...equationWords(words), ...afterDashes], self.optsWithGlobals()),
      ),
    );

  const question = (usage: string, description: string, load: () => Promise<QuestionCommand>) =>
    addNotationOptions(add(usage, description)).action((words, _, self) =>
      runCommand(load, (answer) => answer([...equationWords(words), ...afterDashes], self.optsWithGlobals())),
    );
  question(
    'surface [quadric...]',
    'the type of one quadric',
    async () => (await import('../commands/surface.ts')).runSurface,
  )
    .option(
      '--file <file>',
      'each quadric of a table, an MCNP deck or OpenMC XML, or of standard input for "-"',
    )
    .option(
      '--all',
      'every plane and quadric of a deck or geometry, with its TR card, not only the general ones',
    )
    .option('--tolerance <change>', 'the largest relative change to a more degenerate type', exactNumber);
  question(
    'contact [quadrics...]',
    'how an ellipsoid lies against a quadric',
    async () => (await import('../commands/contact.ts')).runContact,
  ).option('--model <file>', 'quadrics parted by planes, in place of the second quadric');
  question(
    'intersect [quadrics...]',
    'the curves in which two quadrics meet',
    async () => (await import('../commands/intersect.ts')).runIntersect,
  )
    .option('--box <x0,y0,z0,x1,y1,z1>', 'only within this box (default: one that shows every piece)')
    .option('--tolerance <length>', 'how far a curve may be from the truth (default: 1e-7 in most boxes)')
    .option(
      '--half-space <inequality>',
      'only where this holds, such as "z >= 0"; may be repeated',
      (text, earlier: string[] = []) => [...earlier, text],
    )
    .option('--out <file>', 'write the curves as polylines to an .obj file')
    .option('--plot <file>', 'draw the curves as an .html page');
  question(
    'cones [cones...]',
    'whether two cones are separate',
    async () => (await import('../commands/cones.ts')).runCones,
  );

  add('collide [solids...]', 'contact, distance, depth and time of impact of two solids')
    .option('--velocity <x,y,z>', 'that of the second solid, from time 0 to 1')
    .option('--file <file>', 'each pair in a table or a JSON file, or in standard input for "-"')
    .option('--explain', 'show the certificate')
    .option('--plot <file>', 'draw the solids as an .html page')
    .option('--doubles', 'read each decimal as the nearest double')
    .action((words, _, self) =>
      runCommand(
        () => import('../commands/collide.ts'),
        ({ runCollide }) => runCollide([...words, ...afterDashes], self.optsWithGlobals()),
      ),
    );

  add('trace [shape...]', 'where a ray is inside a shape')
    .allowUnknownOption()
    .option('--origin <x,y,z>', 'where the ray starts')
    .option('--direction <x,y,z>', 'of any length; the ray is origin + t·direction')
    .option('--limit <t>', 'cut the spans at this value of t')
    .option('--plot <file>', 'draw the shape, the ray and its crossings in an .html file')
    .option('--file <file>', 'each ray of a file, or each MCNP or OpenMC cell; "-" is standard input')
    .option('--doubles', 'read each decimal as the nearest double')
    .action((words, _, self) =>
      runCommand(
        () => import('../commands/trace.ts'),
        ({ runTrace }) => runTrace([...equationWords(words), ...afterDashes], self.optsWithGlobals()),
      ),
    );

  add('volume [shape...]', 'the volume and the centroid of a shape, with proven bounds')
    .allowUnknownOption()
    .option('--box <x0,y0,z0,x1,y1,z1>', 'only the part within this box; an unbounded shape needs one')
    .option(
      '--precision <share>',
      'how far apart the bounds may be, as a share of the volume (default: 1e-3)',
    )
    .option('--plot <file>', 'draw the shape and its centroid in an .html file')
    .option('--file <file>', 'each shape of a file, or each MCNP or OpenMC cell; "-" is standard input')
    .option('--doubles', 'read each decimal as the nearest double')
    .action((words, _, self) =>
      runCommand(
        () => import('../commands/volume.ts'),
        ({ runVolume }) => runVolume([...equationWords(words), ...afterDashes], self.optsWithGlobals()),
      ),
    );

  add('types', 'list the 58 types')
    .option('--plot [file]', 'write a gallery of them all (default file: types.html)')
    .action((_, self) =>
      runCommand(
        () => import('../commands/types.ts'),
        ({ runTypes }) => runTypes(self.optsWithGlobals()),
      ),
    );

  add('playground', 'write a page on which to try questions, offline')
    .option('--out <file>', 'the .html file to write', 'playground.html')
    .action((_, self) =>
      runCommand(
        () => import('../commands/playground.ts'),
        ({ runPlayground }) => runPlayground(self.optsWithGlobals()),
      ),
    );
}
