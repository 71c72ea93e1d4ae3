/** A PDF (ISO 32000) with one line on each page. `catalog`, `page` and `resources` are further entries of those. */
function pdfOf(lines, { catalog = "", page = "", resources = {}, drawing = "", objects = [] } = {}) {
  const first = 4 + objects.length;
  const stream = (text) => `<< /Length ${text.length} >>\nstream\n${text}\nendstream`;
  const all = [
    `<< /Type /Catalog /Pages 2 0 R ${catalog} >>`,
    `<< /Type /Pages /Count ${lines.length} /Kids [${lines.map((_, i) => `${first + 2 * i} 0 R`).join(" ")}] >>`,
    "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>",
    ...objects,
    ...lines.flatMap((line, i) => [
      `<< /Type /Page /Parent 2 0 R /MediaBox [0 0 595 842] /Contents ${first + 2 * i + 1} 0 R ${page}
/Resources << /Font << /F1 3 0 R ${resources.fonts ?? ""} >> /XObject << ${resources.objects ?? ""} >> >> >>`,
      stream(`BT /F1 24 Tf 60 760 Td (${line}) Tj ET ${drawing}`),
    ]),
  ];
  let text = "%PDF-1.7\n";
  const table = all.map((object, i) => {
    const entry = `${String(text.length).padStart(10, "0")} 00000 n \n`;
    text += `${i + 1} 0 obj\n${object}\nendobj\n`;
    return entry;
  });
  const trailer = `trailer\n<< /Size ${all.length + 1} /Root 1 0 R >>\nstartxref\n${text.length}\n%%EOF\n`;
  return `${text}xref\n0 ${all.length + 1}\n0000000000 65535 f \n${table.join("")}${trailer}`;
}

/** Tries each way that the format has to run a script or to reach `origin`. Its Japanese needs one of pdf.js's own maps. */
export const busyPdf = (origin, lines) =>
  pdfOf(lines, {
    catalog: `/OpenAction << /S /JavaScript /JS (document.title='ran'; app.alert('ran'); this.submitForm('${origin}/form'))
/Next << /S /URI /URI (${origin}/open) >> >>`,
    page: `/AA << /O << /S /SubmitForm /F << /FS /URL /F (${origin}/submit) >> >> >>
/Annots [<< /Subtype /Link /Rect [0 0 595 842] /Border [0 0 0] /A << /S /URI /URI (${origin}/link) >> >>]`,
    objects: [
      `<< /Subtype /Image /Width 1 /Height 1 /ColorSpace /DeviceGray /BitsPerComponent 8 /Length 0
/F << /FS /URL /F (${origin}/picture) >> >>\nstream\n\nendstream`,
      `<< /Type /Font /Subtype /Type0 /BaseFont /HeiseiMin-W3 /Encoding /90ms-RKSJ-H /DescendantFonts [<< /Type /Font
/Subtype /CIDFontType0 /BaseFont /HeiseiMin-W3 /CIDSystemInfo << /Registry (Adobe) /Ordering (Japan1) /Supplement 2 >>
/FontDescriptor << /Type /FontDescriptor /FontName /HeiseiMin-W3 /Flags 6 >> >>] >>`,
    ],
    resources: { objects: "/Far 4 0 R", fonts: "/F2 5 0 R" },
    drawing: "/Far Do BT /F2 24 Tf 60 700 Td <93fa967b> Tj ET 0 0 1 rg 0 0 595 100 re f",
  });
