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
