//! Files as people really save them give the same instance as clean ones, or a message that says why not.

use std::io::{Cursor, Write};

use encoding_rs::{SHIFT_JIS, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252};

use super::*;

const CLEAN: &str = "weight,class,name,quantity,setup_weight,setup_cost,capacity,bin_cost
1250,Café,Crate,1,200,3.5,4000,10
400.5,Café,Box,2,200,3.5,4000,10
2500,Amber,Drum,1,100,1,4000,10
";

fn read(bytes: impl AsRef<[u8]>, capacity: Option<&str>) -> Result<Parsed, String> {
    let options = capacity.map(|capacity| format!("capacity {capacity}")).unwrap_or_default();
    read_with(bytes, &options).map_err(|error| error.to_string())
}

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

#[track_caller]
fn assert_refused(text: impl AsRef<[u8]>, parts: &[&str]) {
    let message = read(text, None).unwrap_err();
    assert!(parts.iter().all(|part| message.contains(part)), "{message}");
}

pub fn zipped(parts: &[(&str, &str)]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in parts {
        archive
            .start_file(*name, zip::write::SimpleFileOptions::default().compression_level(Some(1)))
            .unwrap();
        archive.write_all(content.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

/// Each sheet from lines of comma-separated cells, starting at B2.
fn workbook(sheets: &[&str]) -> Vec<u8> {
    workbook_with_columns(sheets, String::from)
}

fn workbook_with_columns(sheets: &[&str], reference: fn(char) -> String) -> Vec<u8> {
    const RELATIONS: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    let each = |text: &dyn Fn(usize) -> String| (0..sheets.len()).map(text).collect::<String>();
    let names = each(&|index| format!("<sheet name='Sheet {index}' sheetId='{index}' r:id='r{index}'/>"));
    let targets = each(&|index| {
        format!("<Relationship Id='r{index}' Type='{RELATIONS}/worksheet' Target='worksheets/{index}.xml'/>")
    });
    let mut parts = vec![
        (
            "_rels/.rels".to_owned(),
            format!(
                "<Relationships><Relationship Id='r' Type='{RELATIONS}/officeDocument' Target='xl/workbook.xml'/></Relationships>"
            ),
        ),
        (
            "xl/workbook.xml".to_owned(),
            format!("<workbook xmlns:r='{RELATIONS}'><sheets>{names}</sheets></workbook>"),
        ),
        ("xl/_rels/workbook.xml.rels".to_owned(), format!("<Relationships>{targets}</Relationships>")),
    ];
    for (index, sheet) in sheets.iter().enumerate() {
        let row = |(line, row): (&str, u32)| {
            let cell = |(text, column): (&str, String)| match text.parse::<f64>() {
                Ok(_) => format!("<c r='{column}{row}'><v>{text}</v></c>"),
                Err(_) if text.starts_with('#') => format!("<c r='{column}{row}' t='e'><v>{text}</v></c>"),
                Err(_) if text == "=0" => format!("<c r='{column}{row}'><f>A1</f><v>0</v></c>"),
                Err(_) => format!("<c r='{column}{row}' t='inlineStr'><is><t>{text}</t></is></c>"),
            };
            format!(
                "<row r='{row}'>{}</row>",
                line.split(',').zip(('B'..).map(reference)).map(cell).collect::<String>()
            )
        };
        parts.push((
            format!("xl/worksheets/{index}.xml"),
            format!(
                "<worksheet><sheetData>{}</sheetData></worksheet>",
                sheet.lines().zip(2..).map(row).collect::<String>()
            ),
        ));
    }
    zipped(&parts.iter().map(|(name, content)| (name.as_str(), content.as_str())).collect::<Vec<_>>())
}

#[test]
fn the_clean_table_is_read_and_scaled() {
    let Parsed { instance, notices } = read(CLEAN, None).unwrap();
    assert_eq!((instance.capacity(), instance.bin_cost()), (40_000, 100));
    assert_eq!(
        instance.items().iter().map(|item| (item.class, item.weight)).collect::<Vec<_>>(),
        [(0, 12_500), (0, 4005), (0, 4005), (1, 25_000)]
    );
    assert_eq!(instance.class(0), &crate::Class { name: "Café".into(), setup_weight: 2000, setup_cost: 35 });
    assert_eq!((instance.item_name(2), notices.len()), (Some("Box"), 2));
}

#[test]
fn every_way_of_saving_a_table_gives_the_same_instance() {
    let (header, rows) = CLEAN.split_once('\n').unwrap();
    let european = CLEAN.replace(',', ";").replace('.', ",");
    let each_line =
        |change: &dyn Fn(&str) -> String| CLEAN.lines().map(|line| change(line) + "\n").collect::<String>();
    let texts = [
        ("byte-order mark", format!("\u{feff}{CLEAN}")),
        ("CRLF", CLEAN.replace('\n', "\r\n")),
        ("CR", CLEAN.replace('\n', "\r")),
        ("no last line ending", CLEAN.trim_end().into()),
        ("pasted cells", CLEAN.replace(',', "\t")),
        ("aligned by spaces", CLEAN.replace(',', "   ")),
        ("semicolons and decimal commas", european.clone()),
        ("Excel's separator line", format!("sep=;\n{european}")),
        ("thousands with commas", CLEAN.replace("1250", "\"1,250\"").replace("4000", "\"4,000\"")),
        ("thousands with points", european.replace("1250", "1.250").replace("4000", "4.000,00")),
        (
            "thousands with spaces",
            european.replace("1250", "1 250").replace("4000", "4\u{202f}000").replace("2500", "2'500"),
        ),
        ("stray spaces", CLEAN.replace(',', " ,\u{a0} ")),
        ("everything quoted", each_line(&|line| format!("\"{}\"", line.replace(',', "\",\"")))),
        ("header case", format!("{}\n{rows}", header.to_uppercase().replace('_', " "))),
        ("synonyms", format!("Size (kg),Family,Item,Qty,Setup time,f,Bin capacity,Cost per bin\n{rows}")),
        ("columns in another order", each_line(&|line| line.rsplit(',').collect::<Vec<_>>().join(","))),
        ("blank rows", CLEAN.replace('\n', "\n\n,,,\n")),
        ("a title", format!("Orders by weight, week 3\n\n{CLEAN}")),
        ("extra columns", each_line(&|line| format!("x,{line},note"))),
        ("a total", format!("{CLEAN}4551,Total\n")),
        ("subtotals", format!("{CLEAN}2500,Amber Total\n")),
        ("units without brackets", CLEAN.replacen("weight,", "Weight kg,", 1)),
        (
            "the capacity under the rows",
            CLEAN.replace(",capacity", "").replace(",4000", "") + "\nCapacity,4000\n",
        ),
        ("a code fence", format!("```csv\n{CLEAN}```\n")),
        ("values given once", CLEAN.replace("2,200,3.5,4000,10", "2,,,,")),
        (
            "the capacity above the header",
            format!("Capacity:,4000\n{}", CLEAN.replace(",capacity", "").replace(",4000", "")),
        ),
    ];
    let files = [
        ("UTF-16 LE", utf16(&format!("\u{feff}{CLEAN}"), u16::to_le_bytes)),
        ("UTF-16 BE", utf16(&format!("\u{feff}{CLEAN}"), u16::to_be_bytes)),
        ("UTF-16 without a mark", utf16(CLEAN, u16::to_le_bytes)),
        ("Windows-1252", WINDOWS_1252.encode(CLEAN).0.into()),
        ("a workbook", workbook(&[CLEAN])),
        (
            "a workbook with notes and a formula's noise",
            workbook(&["Read me", &CLEAN.replace("400.5", "400.50000000000006")]),
        ),
    ];
    let clean = read(CLEAN, None).unwrap().instance;
    for (kind, bytes) in texts.map(|(kind, text)| (kind, text.into_bytes())).into_iter().chain(files) {
        let without_unit = |parsed: Parsed| parsed.instance.with_scales(clean.scales());
        assert_eq!(read(bytes, None).map(without_unit), Ok(clean.clone()), "{kind}");
    }
}

#[test]
fn other_code_pages_are_recognised() {
    let parsed = read(WINDOWS_1251.encode("weight,name\n4,Большая коробка\n").0, Some("9")).unwrap();
    assert_eq!(parsed.instance.item_name(0), Some("Большая коробка"));
    assert!(parsed.notices[0].contains("windows-1251"));
}

#[test]
fn a_code_page_keeps_the_signs_beside_digits() {
    for (encoding, text) in [
        (WINDOWS_1252, "weight,setup cost\n4,£4.50\n"),
        (WINDOWS_1252, "weight;setup cost\n4;¥ 300\n"),
        (WINDOWS_1252, "weight,setup cost (£)\n4,3\n"),
        (WINDOWS_1252, "weight,name,setup cost\n4½,Crème,3 €\n2 ¾,Señor,3 €\n"),
        (WINDOWS_1252, "4½in\n1¼in\n"),
        (WINDOWS_1250, "weight,name\n4,Łóżko żółte\n3,Półka ścienna\n"),
        (SHIFT_JIS, "weight,name,setup cost\n4,おおきいはこ,¥300\n"),
    ] {
        let saved = read(encoding.encode(text).0, Some("9"));
        assert_eq!(
            saved.map(|parsed| parsed.instance),
            Ok(read(text, Some("9")).unwrap().instance),
            "{text}"
        );
    }
}

#[test]
fn an_error_value_of_any_name_matters_only_in_a_cell_that_is_used() {
    for (error, shown) in [("#SPILL!", "#SPILL!"), ("#FUTURE!", "#UNKNOWN!")] {
        let unused = workbook(&[&format!("note,weight\n{error},4\n#N/A,5")]);
        assert_eq!(sizes(&read(unused, Some("9")).unwrap().instance), "4, 5 of 9");
        let used = read(workbook(&[&format!("note,weight\n#N/A,4\na,{error}")]), Some("9")).unwrap_err();
        assert!(used.contains(&format!("Cell C4, the weight, holds the error {shown}")), "{used}");
    }
}

#[test]
fn nothing_is_left_out_in_silence() {
    for (text, notice) in [
        ("weight,colour code\n4,x\n", "“colour code”"),
        ("Week 3\nweight\n4\n", "“Week 3”"),
        ("weight,name\n4,a\n4,Total\n", "line 3"),
        ("name,weight\nx,1\ny,2\n,3\n", "line 4 is the sum"),
        ("weight\n1.200\n8\n", "read as 1.2."),
        ("4,5\n3,2\n", "If the commas separate two columns"),
        ("weight,qty\n4,\n", "empty quantity was read as 1 on line 2"),
        ("Week 3\n4 5 6\n", "“Week 3”"),
        ("2\n9\n4\n5\n", "BPPLIB's count and capacity"),
    ] {
        assert!(read(text, Some("9")).unwrap().notices.join(" ").contains(notice), "{text}");
    }
}

#[test]
fn what_is_ambiguous_or_contradictory_is_refused_with_its_line() {
    assert_refused(
        "weight,class,setup_weight,capacity\n4,A,2,10\n\n3,A,1,10\n",
        &["Line 4", "class “A” is 1 here, but 2 on line 2"],
    );
    assert_refused("weight,capacity\n4,10\n3,12\n", &["Line 3", "capacity is 12 here, but 10"]);
    assert_refused("weight\tcapacity\n1,000\t5000\n", &["Line 2", "“1,000” is ambiguous"]);
    assert_refused("weight;capacity\n1,5;10\n2.5;10\n", &["Line 3", "“2.5”"]);
    assert_refused("weight,capacity\n1,500,4000\n", &["Line 2", "3 cells"]);
    assert_refused("weight,name,capacity\n4,\"Lid,10\n3,Cup,10\n", &["Line 2", "quotation mark"]);
    assert_refused("weight,name,capacity\n,Lid,10\n", &["Line 2", "weight is missing"]);
    assert_refused("weight,class,capacity\n4,A,10\n4,,10\n", &["Line 3", "no class"]);
    assert_refused("weight,quantity,capacity\n4,1.5,10\n", &["Line 2", "“1.5”"]);
    assert_refused("size,length\n4,5\n", &["Line 1", "“size”", "“length”"]);
    assert_refused("weight (g),capacity (m)\n4,5\n", &["Line 2", "two units"]);
    assert_refused("1 200\n800\n950\n", &["Line 1", "between its thousands"]);
    assert_refused("1 200\n1 800\n950\n", &["Line 1", "“1 200” is ambiguous"]);
    assert_refused("Capacity: 9 or so\nweight\n4\n", &["Line 1", "“9 or so”"]);
    assert_refused("4 1\n5 2\n", &["Line 1", "no header"]);
    assert_refused("5\n100\n40\n50\n", &["Line 1", "announces 5 weights but has 2"]);
    assert_refused("3\n100\n40 2\n50 1\n", &["announces 3 item types but has 2"]);
    assert_refused(workbook(&["weight,capacity\n4,10\nheavy,10"]), &["Line 4", "“heavy”"]);
    assert_refused(zipped(&[("word/document.xml", "")]), &["not an .xlsx workbook"]);
    assert_refused(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", &["not text"]);
}

#[test]
fn lists_and_bpplib_files_are_told_apart() {
    let expected = classical(100, &[40, 40, 55]);
    for text in [
        "3\n100\n40\n40\n55\n",
        "3 100\n40\n40\n55",
        "2\r\n100\r\n40\t2\r\n55\t1\r\n",
        "3,1,100,1\n0,0,3,\n40,,,\n40,,,\n55,,,\n",
    ] {
        assert_eq!(read(text, None).unwrap().instance, expected, "{text}");
    }
    for text in [
        "40 40 55",
        "40\n40\n55\n",
        "40,40,55",
        "40, 40, 55",
        "[40, 40, 55]",
        "40;40;55",
        "weight\n40\n40\n55",
        "40,0\n40,0\n55,0",
    ] {
        assert_eq!(read(text, Some("100")).unwrap().instance, expected, "{text}");
        assert!(parse(text.as_bytes(), &ParseOptions::default()).unwrap_err().lacks_capacity(), "{text}");
    }
}

#[test]
fn a_workbook_whose_formulas_all_store_0_gets_a_warning() {
    let notices = read(workbook(&["weight,setup_weight\n4,=0"]), Some("9")).unwrap().notices;
    assert!(notices[0].contains("Every formula"));
    assert_refused(workbook(&["weight,quantity,capacity\n4,=0,9"]), &["no items", "Every formula"]);
}

#[test]
fn a_workbooks_numbers_keep_their_point_beside_text_with_a_comma_and_its_sheets_can_be_picked() {
    let bytes = workbook(&["weight\n1", "weight\n1.125\n2&#44;5"]);
    assert_eq!(sizes(&read_with(&bytes, "capacity 9; pick sheet 1").unwrap().instance), "1.125, 2.5 of 9");
}

#[test]
fn a_workbook_cannot_ask_for_much_memory() {
    assert_refused(
        zipped(&[("xl/sharedStrings.xml", "<sst uniqueCount=\"4000000000\"/>")]),
        &["limit of 64 MB"],
    );
}

#[test]
fn a_workbook_with_cells_far_outside_any_sheet_is_refused() {
    let bytes = workbook_with_columns(&["weight,capacity\n4,9"], |letter| letter.to_string().repeat(40));
    assert_refused(bytes, &["workbook"]);
}

#[test]
fn plural_headings_and_floating_point_noise_change_nothing() {
    let clean = read(CLEAN, None).unwrap();
    for (from, to) in [
        ("setup_weight,setup_cost", "Setup weights,Setup costs"),
        ("400.5", "400.50000000000006"),
        ("3.5", "3.4999999999999996"),
    ] {
        assert_eq!(read(CLEAN.replace(from, to), None).unwrap(), clean, "{to}");
    }
}
