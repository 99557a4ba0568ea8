//! The report page, and the tree as a picture.

messages! {
    report_written(file) {
        en: "wrote {file}; open it in a browser",
        ru: "записан файл {file}; откройте его в браузере",
    }
    output_is_input() {
        en: "the report is made from this file",
        ru: "из этого файла строится отчёт",
    }
    name_another_output(example) {
        en: "give the page a name of its own, such as `-o {example}`",
        ru: "дайте странице отдельное имя, например `-o {example}`",
    }
}
