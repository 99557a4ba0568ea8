fn main() -> std::process::ExitCode {
    // Windows shells leave `*.lang` for the program to expand.
    langc::run_command_line(wild::args_os())
}
