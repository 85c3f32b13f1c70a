// Makes a SCORM 1.2 package: the single file, with the link that it opens, and a manifest.
import { strToU8, zipSync } from "fflate";

/** The name of the page's meta element that holds that link. */
export const PACKAGE_META = "bpps-package";

/** XML has no way to write most control characters. @param {string} text */
const escaped = (text) => text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ").replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/**
 * It has no mastery score, with which Moodle would mark unfinished work as failed. The identifiers never change, so
 * Moodle keeps the students' work if the lecturer uploads the package again.
 * @param {string} title
 */
const manifest = (title) => `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="bpps" version="1" xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2" xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="organization">
    <organization identifier="organization">
      <title>${escaped(title)}</title>
      <item identifier="item" identifierref="page" isvisible="true">
        <title>${escaped(title)}</title>
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="page" type="webcontent" adlcp:scormtype="sco" href="index.html">
      <file href="index.html" />
    </resource>
  </resources>
</manifest>
`;

/**
 * @param {string} singleFile The text of bpps.html.
 * @param {string} title
 * @param {string} link
 */
export function scormPackage(singleFile, title, link) {
  // A host may answer with some other page where it has no such file.
  if (!singleFile.includes(PACKAGE_META)) throw new Error("This is not the single file.");
  const page = singleFile.replace("<title>", () => `<meta name="${PACKAGE_META}" content="${escaped(link)}" /><title>`);
  return zipSync({ "imsmanifest.xml": strToU8(manifest(title)), "index.html": strToU8(page) });
}
