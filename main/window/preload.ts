import { contextBridge, ipcRenderer } from 'electron';
import { BRIDGE_NAME, PacketLink, type Link, type ReplyPacket } from '#app/contract/link';

// The port lives exactly as long as this page, and so does the session at its other end.
const { port1: port, port2: hostPort } = new MessageChannel();
const packets = new PacketLink((packet) => port.postMessage(packet));
port.onmessage = ({ data }: MessageEvent<ReplyPacket>) => packets.receive(data);
ipcRenderer.postMessage(BRIDGE_NAME, null, [hostPort]);

const bridge: Link = { request: (name, args) => packets.request(name, args) };
contextBridge.exposeInMainWorld(BRIDGE_NAME, bridge);
