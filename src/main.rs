fn main() -> std::process::ExitCode {
    langc::run_command_line()
}
