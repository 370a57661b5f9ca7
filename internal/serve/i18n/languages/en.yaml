# The portal is written in English, so there is nothing to translate here.
# To change a wording, see docs/languages.md.
name: English
