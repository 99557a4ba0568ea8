//! What is said about the phases that have not run, and by `langc fix`.

messages! {
    one_file_to_copy() {
        en: "`-o` takes the mended copy of one file; without it, files are mended in place",
        ru: "в `-o` записывается исправленная копия одного файла; без `-o` файлы исправляются на месте",
    }
    syntax_and_semantics() {
        en: "syntax, names and types were not checked",
        ru: "синтаксис, имена и типы не проверялись",
    }
    syntax_alone() { en: "syntax was not checked", ru: "синтаксис не проверялся" }
    semantics_alone() { en: "names and types were not checked", ru: "имена и типы не проверялись" }
    see_keep_going(unchecked) {
        en: "{unchecked}, and `check --keep-going` checks everything",
        ru: "{unchecked}; чтобы проверить всё сразу, запустите `check --keep-going`",
    }
    mend_these_or_keep_going() {
        en: "the rest is not checked: mend the errors above, or run `check --keep-going`",
        ru: "остальное не проверено: исправьте ошибки выше или запустите `check --keep-going`",
    }
    fix_mends(count) { en: "`langc fix` mends {count}", ru: "из них `langc fix` исправит {count}" }
    also(text) { en: "also here: {text}", ru: "здесь же: {text}" }
    mended(message) { en: "mended: {message}", ru: "исправлено: {message}" }
    mended_count(count) { en: "{count} mended", ru: "исправлений: {count}" }
    would_mend(count) { en: "{count} would be mended", ru: "можно исправить: {count}" }
    nothing_to_mend() { en: "not changed", ru: "файл не изменён" }
    left(verdict) { en: "left: {verdict}", ru: "осталось: {verdict}" }
    backup_made(copy) { en: "the old text is saved in `{copy}`", ru: "прежний текст сохранён в `{copy}`" }
    no_change_without_copy(copy) {
        en: "it is not changed, since its copy `{copy}` could not be made",
        ru: "файл не изменён: не удалось создать его копию `{copy}`",
    }
    it_is_a_backup() { en: "a backup is never changed", ru: "резервные копии не изменяются" }
    mend_a_copy() {
        en: "`-o` saves its mended text under another name",
        ru: "исправленный текст можно сохранить под другим именем с помощью `-o`",
    }
    not_written_on_a_guess(file) {
        en: "`{file}` is not mended while its encoding is a guess",
        ru: "`{file}` не исправляется, пока его кодировка не известна точно",
    }
    fixes_withheld(count) {
        en: "fixes that are not applied, since more errors would be left: {count}",
        ru: "не внесено исправлений, после которых ошибок стало бы больше: {count}",
    }
    encoding_cannot_hold() {
        en: "its encoding cannot hold the mended text",
        ru: "исправленный текст нельзя записать в его кодировке",
    }
}
