# Every fixed word of the documents. To translate them, copy this file, keep what stands in braces, and name the copy
# under `words` in the issuer's file. An entry that is left out stays in English.
language: en

# The head and the foot
project: Project
document_number: Document no.
issued: Issued
revision: revision {revision}
logo: The issuer’s logo
page: Page
page_of: of
prepared: Prepared by
checked: Checked by
date_and_signature: Date and signature

# Small words
"yes": "yes"
"no": "no"
list: "{most} and {last}"

# The certificate's first page
certificate: Calculation certificate
record_hash: record {hash}
title: Title
manufacturer: Manufacturer
duty: Duty
examination: Type examination
judged_by: Judged by
own_pack: (the issuer’s own rules, not supplied with buffercheck)
verdict_pass: Every requirement that was checked is met.
verdict_fail: The design does not comply.
verdict_incomplete: "Compliance is not shown: the check could not be completed."
governing_margin: Governing margin
least_margin: Least margin so far
governing_rule: Governing rule
rule: rule {number}
count_pass: "Rules met: {count}."
count_shown: "Shown by type examination: {count}."
count_fail: "Not met: {count}."
count_warn: "Warnings: {count}."
count_unjudged: "Not judged: {count}."
count_waived: "{count} of {total} waived, which does not change the verdict."
not_governing: A rule that only sets a class or a range does not govern.
strict: Warnings and undeclared facts count against the design.
toleranced: Tolerances count at their worst.
column_number: No.
column_clause: Clause
column_title: Rule
column_provided: Provided
column_required: Required
column_margin: Margin
column_outcome: Result
basis_clause: –
basis_derived: derived
basis_practice: practice
status_pass: met
status_fail: NOT MET
status_warn: warning
status_missing: input missing
status_error: not judged
status_undeclared: not declared
waived: "{outcome}, waived"
shown_by: shown by certificate no. {number}
shown: shown by certificate, its number not stated
not_shown_by: not shown for this duty by certificate no. {number}
not_shown: not shown for this duty by the certificate
more_rules: "These are the requirements with the least to spare. The calculation gives the other {count} rules, none of which stands in the way."
more_blocking: The calculation gives {count} more rules, of which {blocking} stand in the way.
limits: What the verdict does not cover
limit_inspection: "Left for inspection:"
limit_advice: "Advisory checks that lack their data:"
limit_unjudged: "Stated, but not judged:"
limit_uncovered: "Outside this check:"
limit_sourcing: Sources of the rules.
more: The last section lists {count} more.
source_primary_count: "Read first-hand: {count} of {total}."
source_secondary_count: "Known second-hand: {count} of {total}."
source_unverified_count: "Not checked against a source: {count} of {total}."
no_examination: This is a record of a calculation from the designer’s own data. It is not a type examination, and does not replace one.

# Its calculation
calculation: Calculation
given: Given
derived: Derived
rules: Rules
further: Further results, for information
figure: Figure {number}.
also_stated: "Also given:"
assumed: "{what} (assumed)"
samples: "{count} samples"
samples_from: "{count} samples from {origin}"
more_attributes: "{count} more attributes"
modelled: A derived value without a working comes from a model of the absorber, or from its measured data.
provided: provided
since: since {reasons}
reason_yes: “{subject}” is so
reason_no: “{subject}” is not so
reason_stated: the {subject} is stated
reason_absent: no {subject} is stated
reason_choice: the {subject} is “{choice}”
reason_table: from the table, for {subject}
reason_no_table: the standard’s table has no row for this {subject}
corner: worst corner {ends}
nominal: nominal {margin}
needs: needs {names}
one_of: "one of: {ways}"
waiver: "waived by {approver} until {expires}: {reason}"
unworked: Rules of design practice that are met with much to spare are on page one alone.
bare_numbers: Beside an empirical factor, numbers without a unit are in metres, kilograms and seconds.
idle: "Not applicable, since {reasons}: {rules}."
idle_alone: "Not applicable: {rules}."

# Its last section
basis: Notes and sources
of_rules: "No. {rules}: {text}"
source: "no. {rules} ({text})"
unsourced: no. {rules}
source_primary: "Read first-hand:"
source_secondary: "Known second-hand:"
source_unverified: "Not checked against a source:"
verifying: >-
  Written by buffercheck {release}. This file holds the record, the result and the rules. “buffercheck verify FILE.pdf”
  judges the record again and compares it with these pages. Only a digital signature shows who issued them.
html_copy: Written by buffercheck {release}. This HTML copy cannot be verified. The PDF can, with “buffercheck verify”.
hashes: "SHA-256: record"

# Sections through a design
section_by: "{title}, by {packs}"
section_scale: Heights are to scale; widths are not.
section_toleranced: Drawn at nominal values. A bold figure is its rule’s worst corner; the nominal one is in brackets.
section_elsewhere: "{what} (not shown): {figures}, {outcome}."

# The audit report. The titles and headings of its tables are translated under `phrases`.
audit_title: Audit report
audit_lead: This sums up stored calculation results. It judges nothing again, and is no type examination.
audit_not_whole: These results may not be whole
audit_all_pass: Every record passes.
audit_present_pass: The records that are here pass. Nothing is known of any that are missing.
audit_not_shown: Compliance is not shown for {count} of {total} records.
audit_stopped: "{count} of them stopped the gate."
audit_none_stopped: None of them stopped the gate.
audit_waived: "Waived: {count}. A waived failure is still counted as a failure."
audit_brief: >-
  The results are brief. They hold no rule of a record that passes but the name and margin of the governing one, so this
  report cannot give its figures, its warnings, its rules that were not judged, the types, or what the packs do not cover.
audit_scope: Scope
audit_records: Records
audit_strictly: "{total}, of which {count} were judged strictly"
audit_judged: Judged
audit_judged_with: "{dates}, with buffercheck {releases}"
audit_run: Run
audit_run_open: Started {started}. The gate was open.
audit_run_closed: Started {started}. The gate was closed.
audit_more_runs: And {count} more runs, of which this report says nothing.
audit_options: Options
audit_results: Results
audit_failures: Failures by clause
audit_no_failure: No rule failed.
audit_margins: Margins
audit_margin_is: A margin is the distance to the limit as a share of it.
audit_no_margin: No record that passes or fails has a margin.
audit_departures: Waivers and the baseline
audit_no_waiver: No failure has a waiver.
audit_invalid: Invalid and conflicting rows
audit_no_invalid: Every record could be read.
audit_unchecked: What was not checked
audit_unchecked_lead: The verdicts say nothing of what is listed here, or of invalid rows.
audit_unchecked_brief: The results are brief, so more was not checked than is listed.
audit_more: And {count} more. The workbook lists them all.
audit_unlisted: And {count} more, which the results only count.
