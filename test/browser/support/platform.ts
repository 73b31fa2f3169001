// A learning platform for SCORM packages to run in.
import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { splinebook } from '../../support/astro.ts';
import { writeFiles } from '../../support/project.ts';

export const NESTED = 'mod/content/7/';
/** A platform whose API is two frames above the package. */
const PLATFORM = `<!doctype html><link rel="icon" href="data:,"><script src="scorm12.js"></script><script>
const [folder, cmi] = JSON.parse(decodeURIComponent(location.hash.slice(1)));
window.API = new Scorm12API({ logLevel: 5 });
API.loadFromJSON({ cmi });
window.commits = [];
API.on('LMSCommit', () => commits.push(API.cmi.core.score.raw));
document.write('<iframe width="1200" height="760" srcdoc="<iframe name=sco width=1150 height=730 src=${NESTED}' + folder + '/index.html></iframe>"></iframe>');
</script>`;

/** Packs pages of a course, and unpacks them into a platform in its folder lms/. Returns each package's files. */
export async function packInto(cwd, names) {
  const packages = {};
  for (const name of names) {
    const { ok, output } = await splinebook(cwd, 'scorm', name, '--out', `${name}.zip`);
    if (!ok) throw new Error(output);
    packages[name] = unzipSync(readFileSync(`${cwd}/${name}.zip`));
    writeFiles(`${cwd}/lms/${NESTED}${name}`, packages[name]);
  }
  writeFiles(`${cwd}/lms`, {
    'index.html': PLATFORM,
    '404.html': '',
    'scorm12.js': readFileSync('node_modules/scorm-again/dist/scorm12.js'),
  });
  return packages;
}

export async function launchPackage(site, context, folder, cmi) {
  const page = await context.newPage();
  await page.goto(`${site.server.origin}/lms/#${encodeURIComponent(JSON.stringify([folder, cmi]))}`);
  await page.waitForFunction(() => window.commits.length > 0);
  const kept = () => page.evaluate(() => JSON.parse(JSON.stringify(window.API.cmi)));
  return { page, sco: page.frame('sco'), kept, score: async () => (await kept()).core.score.raw };
}
