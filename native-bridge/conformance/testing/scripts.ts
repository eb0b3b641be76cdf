/** In the language of the recorded transcripts, but worked out from the manual: the calls that those leave out. */
export const SCRIPTS = {
  "the PCI-1265's own outputs read back": `
open PCI-1265 -> ok
DaqDoSetByte dev 0 129 -> ok
DaqDoSetBit dev 1 1 -> ok
DaqDoGetByte dev 0 out -> ok 131
DaqDoGetBit dev 7 out -> ok 1
AxDoSetBit ax5 5 1 -> ok
AxDoGetBit ax5 5 out -> ok 1
AxDoGetBit ax5 4 out -> ok 0`,

  'compare and latch hold positions': `
open PCI-1245 -> ok
set ax0 CFG_AxCmpEnable 1 -> ok
AxSetCmpData ax0 700 -> ok
AxGetCmpData ax0 out -> ok 700
AxSetCmpTable ax0 [100,200,300] 3 -> ok
AxGetCmpData ax0 out -> ok 100
AxSetCmpAuto ax0 1000 5000 500 -> ok
AxGetCmpData ax0 out -> ok 1000
set ax1 CFG_AxLatchEnable 1 -> ok
AxSetCmdPosition ax1 -40 -> ok
AxSetActualPosition ax1 -42 -> ok
AxGetActualPosition ax1 out -> ok -42
AxTriggerLatch ax1 -> ok
AxGetLatchFlag ax1 out -> ok 1
AxGetLatchData ax1 0 out -> ok -40
AxGetLatchData ax1 1 out -> ok -42
AxResetLatch ax1 -> ok
AxGetLatchFlag ax1 out -> ok 0`,

  'axes wait for one another, then start and stop together': `
open PCI-1245 -> ok
set ax0 CFG_AxSimStartSource 1 -> ok
set ax1 CFG_AxSimStartSource 1 -> ok
set ax2 CFG_AxSimStartSource 1 -> ok
AxSimStartSuspendAbs ax0 3000 -> ok
AxSimStartSuspendRel ax1 -2000 -> ok
sleep 1000
where -> at 0 0 0 0
AxSimStart ax0 -> ok
sleep 2000
where -> at 3000 -2000 0 0
AxSimStartSuspendVel ax2 0 -> ok
AxSimStart ax2 -> ok
sleep 1000
AxGetCmdVelocity ax2 out -> ok 8000
AxSimStop ax2 -> ok
sleep 1000
AxGetCmdVelocity ax2 out -> ok 0`,

  'homing finds the origin, and external drive takes an axis over': `
open PCI-1245 -> ok
AxSetCmdPosition ax0 77 -> ok
AxSetCmdPosition ax1 77 -> ok
AxHome ax0 0 0 -> ok
AxHomeEx ax1 0 -> ok
AxGetState ax0 out -> ok 4
AxGetState ax1 out -> ok 4
sleep 60000
where -> at 0 0 0 0
AxSetExtDrive ax0 1 -> ok
AxGetState ax0 out -> ok 8
AxSetExtDrive ax0 0 -> ok
sleep 100
AxGetState ax0 out -> ok 1`,

  'Motion DAQ stops and is cleared': `
open PCI-1245 -> ok
DevMDaqConfig dev 0 10 0 1 0 100 -> ok
DevMDaqStart dev -> ok
sleep 200
DevMDaqStop dev -> ok
DevMDaqReset dev 0 -> ok
DevMDaqGetStatus dev 0 out out -> ok 0 0`,

  'each kind of group move ends on its target': `
open PCI-1245 -> ok
GpAddAxis gp ax0 -> ok
GpAddAxis gp ax1 -> ok
GpMoveDirectAbs gp [1000,1000] 2 -> ok
sleep 5000
GpMoveCircularAbs gp [2000,1000] [2000,2000] 2 0 -> ok
sleep 5000
where -> at 2000 2000 0 0
GpMoveCircularAbs_3P gp [3000,1000] [2000,0] 2 0 -> ok
sleep 5000
where -> at 2000 0 0 0
GpAddAxis gp ax2 -> ok
GpMoveHelixAbs gp [0,0,0] [-2000,0,500] 3 0 -> ok
sleep 5000
where -> at -2000 0 500 0
GpMoveHelixAbs_3P gp [0,2000,750] [2000,0,1000] 3 0 -> ok
sleep 5000
where -> at 2000 0 1000 0
GpMoveHelixRel_3P gp [-2000,-2000,250] [-4000,0,500] 3 0 -> ok
sleep 5000
where -> at -2000 0 1500 0
GpRemAxis gp ax2 -> ok
get gp CFG_GpAxesInGroup -> ok 3`,

  'a group changes speed, stops at once and tells what its path holds': `
open PCI-1245 -> ok
GpAddAxis gp ax0 -> ok
GpAddAxis gp ax1 -> ok
GpMoveLinearRel gp [60000,80000] 2 -> ok
sleep 1000
GpChangeVel gp 4000 -> ok
sleep 1000
GpGetCmdVel gp out -> ok 4000
GpStopEmg gp -> ok
sleep 10
GpGetCmdVel gp out -> ok 0
GpResetError gp -> ok
GpGetState gp out -> ok 1
GpAddPath gp 2 1 7000 1500 [300,-400] [] 2 -> ok
GpGetPathIndexStatus gp 0 out out out out out2 out2 2 -> ok 2 1 7000 1500 [300,-400] [0,0]`,
};
