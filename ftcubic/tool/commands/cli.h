/* The program's entry point and its subcommands. */

#ifndef TOOL_COMMANDS_CLI_H_
#define TOOL_COMMANDS_CLI_H_

#include "tool/base/options.h"

extern const Command render_command;
extern const Command outline_command;
extern const Command inspect_command;
extern const Command view_command;
extern const Command check_command;
extern const Command info_command;
extern const Command diff_command;
extern const Command regress_command;
extern const Command convert_command;
extern const Command run_command;

/* Does what `main` does, and may be called again.  It reorders `argv`, */
/* which must end with NULL.                                            */
Exit_Status
cli_main( int argc, char** argv );

#endif /* TOOL_COMMANDS_CLI_H_ */
