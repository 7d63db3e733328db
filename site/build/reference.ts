import { basename, join, posix } from 'node:path';
import type { ProjectReflection } from 'typedoc';
import { packageFolders, publicEntries, readManifest, ROOT } from '../../tools/workspace.js';
import { completeExamples, isInternal, type MainFunction } from './examples.js';
import { DIST, SITE } from './paths.js';

const PLAYGROUND = '../index.html';

/** Fixes TypeDoc's link to the playground on nested pages, and its icons on file://. */
function portable(html: string, url: string): string {
  const up = '../'.repeat(url.split('/').length - 1);
  return (
    html
      .replaceAll(`href="${PLAYGROUND}">Playground`, `href="${up}${PLAYGROUND}">Playground`)
      // A file:// page cannot use icons from another file. TypeDoc also inlines them, so link
      // there.
      .replace(/href="[./]*assets\/icons\.svg#/g, 'href="#')
  );
}

/** Lets any package link to an export of core by its bare name, as in `{@link OpenUnitsError}`. */
function linkToCore(project: ProjectReflection): void {
  const core = project.getChildByName(['@openunits/core']);
  for (const { comment } of Object.values(project.reflections)) {
    const inTags = comment?.blockTags.flatMap(({ content }) => content) ?? [];
    for (const part of [...(comment?.summary ?? []), ...inTags]) {
      if (part.kind !== 'inline-tag' || part.target) continue;
      const target = core?.getChildByName([part.text]);
      if (target) part.target = target;
    }
  }
}

/** The source of each public entry point, by the name that users import. Core comes first. */
export function entryPoints(): Map<string, string> {
  const entries = packageFolders().flatMap((folder) => {
    const manifest = readManifest(folder);
    return publicEntries(manifest).flatMap(([path, types]): [string, string][] =>
      // Skip core's typed entry, which has the same functions as its main entry.
      path === './typed'
        ? []
        : [
            [
              posix.join(manifest.name, path),
              join(folder, 'src', `${basename(types, '.d.ts')}.ts`),
            ],
          ],
    );
  });
  const rank = (name: string): number => (name.startsWith('@openunits/core') ? 0 : 1);
  return new Map(entries.sort(([a], [b]) => rank(a) - rank(b) || a.localeCompare(b)));
}

/** Writes the reference with TypeDoc, and returns the main functions that it documents. */
export async function buildReference(): Promise<MainFunction[]> {
  // TypeDoc is only an ES module.
  const { Application, CommentTag, Converter, PageEvent, ReflectionKind, TSConfigReader } =
    await import('typedoc');
  const entries = entryPoints();
  const app = await Application.bootstrap(
    {
      name: 'OpenUnits API',
      entryPoints: [...entries.values()],
      tsconfig: join(ROOT, 'tsconfig.typecheck.json'),
      // `npm run typecheck` already checks the types.
      skipErrorChecking: true,
      readme: join(SITE, 'reference.md'),
      favicon: join(SITE, 'static', 'icon.svg'),
      navigationLinks: { Playground: PLAYGROUND },
      customCss: join(SITE, 'reference.css'),
      disableSources: true,
      excludeInternal: false,
      sortEntryPoints: false,
      groupOrder: ['Functions', 'Classes', '*', 'Internal helpers'],
      navigation: { includeFolders: false, includeGroups: true },
      useFirstParagraphOfCommentAsSummary: true,
      visibilityFilters: { inherited: true },
      logLevel: 'Warn',
    },
    [new TSConfigReader()],
  );
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    linkToCore(project);
    for (const helper of project.children?.flatMap(({ children = [] }) => children) ?? [])
      if (isInternal(helper))
        (helper.comment ?? helper.signatures?.[0]?.comment)?.blockTags.push(
          new CommentTag('@group', [{ kind: 'text', text: 'Internal helpers' }]),
        );
  });
  app.renderer.on(PageEvent.END, (page) => {
    page.contents &&= portable(page.contents, page.url);
  });
  const names = [...entries.keys()];
  const project = app.converter.convert(
    (app.getEntryPoints() ?? []).map((entry, index) => ({
      ...entry,
      displayName: names[index] ?? entry.displayName,
    })),
  );
  const functions = completeExamples(project, ReflectionKind.Function);
  // TypeDoc calls the drop-in's function by the way that it is exported.
  for (const reflection of Object.values(project.reflections))
    if (reflection.name === 'export=') reflection.name = 'convert';
  app.validate(project);
  await app.generateDocs(project, join(DIST, 'api'));
  if (app.logger.hasErrors() || app.logger.hasWarnings())
    throw new Error('TypeDoc found the faults above.');
  return functions;
}
