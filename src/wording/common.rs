//! Shared phrases that any command may need.

use super::phrases;

phrases! {
    pub(crate) error() { en: "error", ru: "ошибка" }
    pub(crate) warning() { en: "warning", ru: "предупреждение" }
    pub(crate) help_line(text) { en: "help: {text}", ru: "совет: {text}" }
    pub(crate) note_line(text) { en: "note: {text}", ru: "примечание: {text}" }
    pub(crate) either(first, second) { en: "{first} or {second}", ru: "{first} или {second}" }
    pub(crate) did_you_mean(text) {
        en: "did you mean `{text}`?",
        ru: "возможно, имелось в виду `{text}`?",
    }
    pub(crate) no_such_file() {
        en: "no such file or directory",
        ru: "нет такого файла или каталога",
    }
    pub(crate) is_a_directory() { en: "it is a directory", ru: "это каталог" }
    pub(crate) permission_denied() { en: "permission denied", ru: "нет доступа" }
    pub(crate) disk_full() { en: "the disk is full", ru: "на диске нет места" }
    pub(crate) choose_from(choices) { en: "choose {choices}", ru: "выберите {choices}" }
    pub(crate) backup_made(copy) {
        en: "the old text is saved in `{copy}`",
        ru: "прежний текст сохранён в `{copy}`",
    }
}
