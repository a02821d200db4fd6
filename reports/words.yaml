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

# Sections through a design
section_by: "{title}, by {packs}"
section_scale: Heights are to scale; widths are not.
section_toleranced: Drawn at nominal values. A bold figure is its rule’s worst corner; the nominal one is in brackets.
section_elsewhere: "{what} (not shown): {figures}, {outcome}."
section_met: met
section_unmet: NOT MET
section_warns: WARNING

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
audit_invalid: Invalid rows
audit_no_invalid: Every record could be read.
audit_unchecked: What was not checked
audit_unchecked_lead: The verdicts say nothing of what is listed here, or of invalid rows.
audit_more: And {count} more. The workbook lists them all.
audit_unlisted: And {count} more, which the results only count.
