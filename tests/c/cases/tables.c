/* Samples from files. */

#include <stdio.h>
#include <string.h>

#include "objects.h"

static ellfit_table_options *table_options(void) {
    ellfit_table_options *options;
    OK(ellfit_table_options_new(&options));
    return options;
}

static ellfit_sample *read_table(const char *text, const ellfit_table_options *options) {
    ellfit_sample *sample;
    write_file("table.txt", text);
    OK(ellfit_sample_read("table.txt", options, &sample));
    return sample;
}

CASE(a_plain_table_needs_no_options) {
    OWNED(sample) sample = read_table("run,W,Z\nfirst,1.5,2e3\nsecond,-0.25,4\n", NULL);
    FILLS(ellfit_sample_values, sample, 1.5, 2000, -0.25, 4);
    SAYS("Z", ellfit_sample_name, sample, 1);
    SAYS("second", ellfit_sample_label, sample, 1);
    char summary[256];
    size_t count;
    OK(ellfit_sample_summary(sample, summary, sizeof summary, &count));
    CHECK(strstr(summary, "2 rows, 2 columns"));
}

CASE(a_dialect_can_be_stated) {
    OWNED(table_options) options = table_options();
    OK(ellfit_table_options_set_skip_lines(options, 1));
    OK(ellfit_table_options_set_header(options, 0));
    OK(ellfit_table_options_set_delimiter(options, ELLFIT_DELIMITER_SEMICOLON));
    OK(ellfit_table_options_set_decimal(options, ELLFIT_DECIMAL_COMMA));
    OK(ellfit_table_options_set_drop_bad_rows(options, 1));
    REPLACE_BY_CLONE(table_options, options);
    OWNED(sample) sample = read_table("a title\n1,500;2\noops;3\n1.000,25;4\n", options);
    FILLS(ellfit_sample_values, sample, 1.5, 2, 1000.25, 4);
    GIVES(size_t, ellfit_sample_dropped_rows, sample, 1);
}

CASE(columns_can_be_given_roles) {
    OWNED(table_options) options = table_options();
    OK(ellfit_table_options_set_columns(options, LIST(const char *, "b", "1")));
    OK(ellfit_table_options_set_weights(options, "w"));
    OK(ellfit_table_options_set_label_column(options, "tag"));
    OWNED(sample) sample = read_table("a,tag,w,b\n1,17,2,5\n2,23,0,6\n4,42,1,8\n", options);
    FILLS(ellfit_sample_values, sample, 5, 1, 6, 2, 8, 4);
    LISTS(ellfit_sample_point_rows, sample, 0, 2);
    SAYS("42", ellfit_sample_label, sample, 2);
}

CASE(observables_can_be_in_rows) {
    OWNED(table_options) options = table_options();
    OK(ellfit_table_options_set_transpose(options, 1));
    OK(ellfit_table_options_set_members(options, "replicas"));
    OK(ellfit_table_options_set_no_central_member(options, 1));
    OWNED(sample) sample = read_table("W 1 5 2\nZ 7 3 9\n", options);
    FILLS(ellfit_sample_values, sample, 1, 7, 5, 3, 2, 9);
    LISTS(ellfit_sample_point_rows, sample, 0, 1, 2);
}

/* Two members, 6 and 8 from member 0 at two standard deviations, make an error of 5. */
static void check_members_at_two_sigma(const ellfit_table_options *options) {
    OWNED(sample) sample = read_table("Z\n100\n106\n108\n", options);
    OWNED(result) result = result_of(sample, NULL);
    FILLS(ellfit_result_central, result, 100);
    FILLS(ellfit_result_errors, result, 5);
}

CASE(the_member_type_can_be_stated) {
    OWNED(table_options) options = table_options();
    OK(ellfit_table_options_set_members(options, "symmhessian"));
    OK(ellfit_table_options_set_members_cl(options, 0.9544997361036416));
    check_members_at_two_sigma(options);
}

CASE(the_member_type_can_come_from_an_info_file) {
    write_file("set.info", "NumMembers: 3\nErrorType: symmhessian\nErrorConfLevel: 95.44997361036416\n");
    OWNED(table_options) options = table_options();
    OK(ellfit_table_options_set_info(options, "set.info"));
    check_members_at_two_sigma(options);
}

static int32_t cancel(const char *stage, double fraction, void *calls) {
    CHECK(*stage && fraction >= 0 && fraction <= 1);
    return ++*(int *)calls;
}

CASE(reading_a_long_file_can_be_cancelled) {
    int calls = 0;
    OWNED(table_options) options = table_options();
    OK(ellfit_table_options_set_progress(options, cancel, &calls));
    OK(ellfit_table_options_set_threads(options, 2));
    FILE *file = fopen("table.txt", "w");
    CHECK(file);
    for (int row = 0; row < 20000; row++) fprintf(file, "%100d %100d\n", row % 7, row % 11);
    CHECK(fclose(file) == 0);
    ellfit_sample *sample = NULL;
    FAILS(ELLFIT_ERROR_CANCELLED, "cancelled", ellfit_sample_read("table.txt", options, &sample));
    CHECK(calls == 1 && !sample);
}

CASE(rows_can_be_chosen_and_columns_defined) {
    OWNED(table_options) options = table_options();
    OK(ellfit_table_options_set_rows(options, "2-:2"));
    OK(ellfit_table_options_set_define(options, LIST(const char *, "R=a/b", "S=-R^2")));
    OK(ellfit_table_options_set_columns(options, LIST(const char *, "S", "a")));
    OWNED(sample) sample = read_table("a,b\n1,0\n6,3\n1,oops\n6,2\n", options);
    FILLS(ellfit_sample_values, sample, -4, 6, -9, 6);
    size_t number;
    OK(ellfit_sample_row_number(sample, 1, &number));
    CHECK(number == 4);
    CHECK(ellfit_sample_row_number(sample, 2, &number) == ELLFIT_ERROR_INVALID_ARGUMENT);
    CHECK(ellfit_table_options_set_rows(options, "5-4") == ELLFIT_ERROR_INVALID_OPTIONS);

    OWNED(sample) wider = NULL;
    CHECK(ellfit_sample_define(sample, "T=a/(S+4)", &wider) == ELLFIT_ERROR_INVALID_DATA);
    OK(ellfit_sample_define(sample, "T=sqrt(-S)*a", &wider));
    FILLS(ellfit_sample_values, wider, -4, 6, 12, -9, 6, 18);
}

CASE(a_warm_up_is_doubted) {
    OWNED(sample) sample = read_table("mu\n9\n# Adaptation terminated\n1\n3\n", NULL);
    int32_t kind;
    char message[512];
    size_t count;
    OK(ellfit_sample_warning(sample, 0, &kind, message, sizeof message, &count));
    CHECK(kind == ELLFIT_WARNING_WARM_UP && strstr(message, "ellfit_table_options_set_rows(\"2-\")"));
}

CASE(measurements_can_be_read) {
    OWNED(table_options) options = table_options();
    OK(ellfit_table_options_set_decimal(options, ELLFIT_DECIMAL_COMMA));
    write_file("measured.txt", "observable;value;error;lumi\nW;1.000;4;0,5%\nZ;400;1;-2\n");
    ellfit_measurements *measurements;
    CHECK(ellfit_measurements_read("no such file", NULL, &measurements) == ELLFIT_ERROR_IO);
    OK(ellfit_measurements_read("measured.txt", options, &measurements));
    FILLS(ellfit_measurements_values, measurements, 1000, 400);
    FILLS(ellfit_measurements_covariance, measurements, 41, -10, -10, 5);
    ellfit_measurements_free(measurements);
}
