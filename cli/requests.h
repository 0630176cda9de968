// Carries out what a text asks for besides the model: answers, views, pictures and saved files.
#ifndef PLAINPART_CLI_REQUESTS_H
#define PLAINPART_CLI_REQUESTS_H

#include "cli/console.h"
#include "cli/outputs.h"

typedef struct {
    Job *job;
    Console *console;
    Text *answers;      // one of the console's texts
    const char *stem;   // for the names of files
    size_t done_before; // so many are passed over
    bool may_pause;
    View view; // the requests change it
    // Results
    Outputs outputs;
    size_t count;
    bool quit;
} Requests;

// Whether any request of the program shows or exports the model.
bool requests_need_mesh(const Program *program);
// In the order written. The job has run, if it builds anything. False after an error.
bool requests_carry_out(Requests *requests);
// Tells of each file that a sentence asked for, once it is written.
void requests_note_files(Job *job, const Outputs *outputs);
View view_copy(Arena *arena, View view);

#endif
