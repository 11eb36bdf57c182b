# shellcheck shell=bash
# Installs the peers, puts them where the build and the benchmark find them, and enters benches/.

[[ -z ${ELLFIT_REFERENCE_DIR:-} ]] || ELLFIT_REFERENCE_DIR=$(realpath "$ELLFIT_REFERENCE_DIR")
cd "$(dirname "${BASH_SOURCE[0]}")" || exit
ELLFIT_SOURCE_DIR=$(realpath ..)
ELLFIT_CACHE=${ELLFIT_CACHE:-$ELLFIT_SOURCE_DIR/target/test-cache}
# shellcheck source=tests/harness/suite.sh
source ../tests/harness/suite.sh
../tests/harness/install-packages ../tests/{harness,benches}/packages

root_venv=$(pinned_venv root ../tests/root/requirements.txt)
ROOTSYS=$("$root_venv/bin/python" -c 'import sysconfig; print(sysconfig.get_path("platlib"))')/ROOT
PATH=$(pinned_venv benches requirements.txt)/bin:$PATH
export ROOTSYS PATH
