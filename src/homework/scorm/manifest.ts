import { createHash } from 'node:crypto';
import { xmlText } from '../../kit/xml-text.ts';

/** One page, which is one SCO. The identifier follows from the route, so a new package replaces the old. */
export function manifestFor(route: string, title: string, files: readonly string[]): string {
  const name = xmlText([...title].slice(0, 200).join(''));
  return `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="splinebook-${createHash('sha1').update(route).digest('hex').slice(0, 12)}" version="1"
  xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2" xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>${name}</title>
      <item identifier="page" identifierref="files" isvisible="true">
        <title>${name}</title>
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="files" type="webcontent" adlcp:scormtype="sco" href="index.html">
${files.map((file) => `      <file href="${xmlText(encodeURI(file))}"/>`).join('\n')}
    </resource>
  </resources>
</manifest>
`;
}
